export {
  Checkbox,
  CheckboxGroup,
  type CheckboxAttribute,
  type CheckboxGroupAttribute,
  type CheckboxGroupResult,
  type CheckBoxConfiguration,
  type CheckBoxGroupConfiguration,
} from './checkbox.ts';
export { Radio, type RadioAttribute, type RadioConfiguration } from './radio.ts';
