export { Select, type SelectAttribute, type SelectOption } from './select.ts';
