// Written by `npm run generate`. To write this element by hand, delete this line.
import { TimePicker, type TimePickerAttribute } from '../../src/builtin/picker/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkTimePicker = ArkElement<TimePickerAttribute, OptionsIn<typeof TimePicker>>;
export const ArkTimePicker = defineBuiltIn<ArkTimePicker>(TimePicker);

declare global {
  interface HTMLElementTagNameMap {
    'ark-time-picker': ArkTimePicker;
  }
}
