import { TextInput, type TextInputAttribute } from '../../src/builtin/editable/text-input.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkTextInput = ArkElement<TextInputAttribute, OptionsIn<typeof TextInput>> &
  FormControl & { value: string; pattern?: string };
export const ArkTextInput = defineControl<ArkTextInput>(TextInput, { holds: 'text', submitsOnEnter: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-text-input': ArkTextInput;
  }
}
