// Written by `npm run generate`. To write this element by hand, delete this line.
import { FlowItem, type FlowItemAttribute } from '../../src/builtin/grid/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkFlowItem = ArkElement<FlowItemAttribute>;
export const ArkFlowItem = defineBuiltIn<ArkFlowItem>(FlowItem);

declare global {
  interface HTMLElementTagNameMap {
    'ark-flow-item': ArkFlowItem;
  }
}
