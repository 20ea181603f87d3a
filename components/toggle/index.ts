import { Toggle, type ToggleAttribute } from '../../src/builtin/toggle/toggle.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkToggle = ArkElement<ToggleAttribute, OptionsIn<typeof Toggle>> &
  FormControl & { checked: boolean; value?: string };
export const ArkToggle = defineControl<ArkToggle>(Toggle, { inline: true, holds: 'isOn', checkable: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-toggle': ArkToggle;
  }
}
