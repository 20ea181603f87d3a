import { TextInput, type TextInputAttribute } from '../../src/builtin/editable/text-input.ts';
import { defineControl } from '../../src/element/control.ts';
import { InputBridge, type InputMembers } from '../../src/element/input-bridge.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkTextInput = ArkElement<TextInputAttribute, OptionsIn<typeof TextInput>> &
  InputMembers & { value: string };
export const ArkTextInput = defineControl<ArkTextInput>(TextInput, InputBridge, { holds: 'text' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-text-input': ArkTextInput;
  }
}
