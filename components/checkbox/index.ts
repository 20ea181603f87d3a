import { Checkbox, type CheckboxAttribute } from '../../src/builtin/check/checkbox.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkCheckbox = ArkElement<CheckboxAttribute, OptionsIn<typeof Checkbox>> &
  FormControl & { checked: boolean; value?: string };
export const ArkCheckbox = defineControl<ArkCheckbox>(Checkbox, {
  inline: true,
  holds: 'select',
  checkable: true,
});

declare global {
  interface HTMLElementTagNameMap {
    'ark-checkbox': ArkCheckbox;
  }
}
