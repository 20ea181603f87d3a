import { Radio, type RadioAttribute } from '../../src/builtin/check/radio.ts';
import { defineControl } from '../../src/element/control.ts';
import type { CheckMembers } from '../../src/element/check-bridge.ts';
import { RadioBridge } from '../../src/element/radio-bridge.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkRadio = ArkElement<RadioAttribute, OptionsIn<typeof Radio>> & CheckMembers;
export const ArkRadio = defineControl<ArkRadio>(Radio, RadioBridge, { inline: true, holds: 'checked' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-radio': ArkRadio;
  }
}
