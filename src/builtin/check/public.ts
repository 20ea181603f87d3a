export {
  Checkbox,
  CheckboxGroup,
  type CheckboxAttribute,
  type CheckboxGroupAttribute,
  type CheckboxGroupResult,
} from './checkbox.ts';
export { Radio, type RadioAttribute } from './radio.ts';
