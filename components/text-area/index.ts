import { TextArea, type TextAreaAttribute } from '../../src/builtin/editable/text-area.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkTextArea = ArkElement<TextAreaAttribute, OptionsIn<typeof TextArea>> &
  FormControl & { value: string };
export const ArkTextArea = defineControl<ArkTextArea>(TextArea, { holds: 'text' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-text-area': ArkTextArea;
  }
}
