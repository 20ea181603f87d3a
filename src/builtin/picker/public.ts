export {
  DatePicker,
  DatePickerMode,
  type DatePickerAttribute,
  type DatePickerResult,
} from './date-picker.ts';
export { DatePickerDialog, TextPickerDialog, TimePickerDialog } from './dialogs.ts';
export type { DatePickerDialogOptions, TextPickerDialogOptions, TimePickerDialogOptions } from './dialogs.ts';
export type { PickerTextStyle } from './picker-node.ts';
export { TextPicker, type TextPickerAttribute, type TextPickerResult } from './text-picker.ts';
export {
  TimePicker,
  TimePickerFormat,
  type TimePickerAttribute,
  type TimePickerResult,
} from './time-picker.ts';
