import { Toggle, type ToggleAttribute } from '../../src/builtin/toggle/toggle.ts';
import { defineControl } from '../../src/element/control.ts';
import { CheckBridge, type CheckMembers } from '../../src/element/check-bridge.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkToggle = ArkElement<ToggleAttribute, OptionsIn<typeof Toggle>> &
  CheckMembers & { checked: boolean; value?: string };
export const ArkToggle = defineControl<ArkToggle>(Toggle, CheckBridge, { inline: true, holds: 'isOn' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-toggle': ArkToggle;
  }
}
