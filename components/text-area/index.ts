import { TextArea, type TextAreaAttribute } from '../../src/builtin/editable/text-area.ts';
import { defineControl } from '../../src/element/control.ts';
import { TextAreaBridge, type TextAreaMembers } from '../../src/element/text-bridge.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkTextArea = ArkElement<TextAreaAttribute, OptionsIn<typeof TextArea>> &
  TextAreaMembers & { value: string };
export const ArkTextArea = defineControl<ArkTextArea>(TextArea, TextAreaBridge, { holds: 'text' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-text-area': ArkTextArea;
  }
}
