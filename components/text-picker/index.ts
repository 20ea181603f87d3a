// Written by `npm run generate`. To write this element by hand, delete this line.
import { TextPicker, type TextPickerAttribute } from '../../src/builtin/picker/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkTextPicker = ArkElement<TextPickerAttribute, OptionsIn<typeof TextPicker>>;
export const ArkTextPicker = defineBuiltIn<ArkTextPicker>(TextPicker);

declare global {
  interface HTMLElementTagNameMap {
    'ark-text-picker': ArkTextPicker;
  }
}
