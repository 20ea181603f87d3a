import { Radio, type RadioAttribute } from '../../src/builtin/check/radio.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkRadio = ArkElement<RadioAttribute, OptionsIn<typeof Radio>> & FormControl;
export const ArkRadio = defineControl<ArkRadio>(Radio, {
  inline: true,
  holds: 'checked',
  checkable: true,
  groupsByName: true,
});

declare global {
  interface HTMLElementTagNameMap {
    'ark-radio': ArkRadio;
  }
}
