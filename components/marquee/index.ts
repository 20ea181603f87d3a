// Written by `npm run generate`. To write this element by hand, delete this line.
import { Marquee, type MarqueeAttribute } from '../../src/builtin/marquee/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkMarquee = ArkElement<MarqueeAttribute, OptionsIn<typeof Marquee>>;
export const ArkMarquee = defineBuiltIn<ArkMarquee>(Marquee);

declare global {
  interface HTMLElementTagNameMap {
    'ark-marquee': ArkMarquee;
  }
}
