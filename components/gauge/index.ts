// Written by `npm run generate`. To write this element by hand, delete this line.
import { Gauge, type GaugeAttribute } from '../../src/builtin/chart/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkGauge = ArkElement<GaugeAttribute, OptionsIn<typeof Gauge>>;
export const ArkGauge = defineBuiltIn<ArkGauge>(Gauge);

declare global {
  interface HTMLElementTagNameMap {
    'ark-gauge': ArkGauge;
  }
}
