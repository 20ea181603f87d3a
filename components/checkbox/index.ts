import { Checkbox, type CheckboxAttribute } from '../../src/builtin/check/checkbox.ts';
import { defineControl } from '../../src/element/control.ts';
import { CheckboxBridge, type CheckMembers } from '../../src/element/check-bridge.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkCheckbox = ArkElement<CheckboxAttribute, OptionsIn<typeof Checkbox>> &
  CheckMembers & { checked: boolean; value?: string; indeterminate: boolean };
export const ArkCheckbox = defineControl<ArkCheckbox>(Checkbox, CheckboxBridge, {
  inline: true,
  holds: 'select',
});

declare global {
  interface HTMLElementTagNameMap {
    'ark-checkbox': ArkCheckbox;
  }
}
