// Written by `npm run generate`. To write this element by hand, delete this line.
import { DatePicker, type DatePickerAttribute } from '../../src/builtin/picker/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkDatePicker = ArkElement<DatePickerAttribute, OptionsIn<typeof DatePicker>>;
export const ArkDatePicker = defineBuiltIn<ArkDatePicker>(DatePicker);

declare global {
  interface HTMLElementTagNameMap {
    'ark-date-picker': ArkDatePicker;
  }
}
