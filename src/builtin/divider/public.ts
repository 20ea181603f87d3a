export { Divider, type DividerAttribute } from './divider.ts';
