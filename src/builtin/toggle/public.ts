export { Toggle, type ToggleAttribute } from './toggle.ts';
