export { Blank, type BlankAttribute } from './blank.ts';
