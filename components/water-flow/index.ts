// Written by `npm run generate`. To write this element by hand, delete this line.
import { WaterFlow, type WaterFlowAttribute } from '../../src/builtin/grid/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkWaterFlow = ArkElement<WaterFlowAttribute, OptionsIn<typeof WaterFlow>>;
export const ArkWaterFlow = defineBuiltIn<ArkWaterFlow>(WaterFlow);

declare global {
  interface HTMLElementTagNameMap {
    'ark-water-flow': ArkWaterFlow;
  }
}
