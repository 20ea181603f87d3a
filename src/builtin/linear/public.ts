export { Column, Row, type ColumnAttribute, type RowAttribute } from './linear.ts';
