export { Button, type ButtonAttribute, type ButtonOptions, type LabelStyle } from './button.ts';
