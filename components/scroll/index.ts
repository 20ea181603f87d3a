import { Scroll, type ScrollAttribute } from '../../src/builtin/scroll/scroll.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Scroller } from '../../src/builtin/scroll/scroller.ts';

export type ArkScroll = ArkElement<ScrollAttribute, { scroller?: Scroller }>;
export const ArkScroll = defineBuiltIn<ArkScroll>(Scroll);

declare global {
  interface HTMLElementTagNameMap {
    'ark-scroll': ArkScroll;
  }
}
