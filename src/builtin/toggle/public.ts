export { Toggle, type ToggleAttribute, type ToggleConfiguration } from './toggle.ts';
