// Written by `npm run generate`. To write this element by hand, delete this line.
import { ScrollBar, type ScrollBarAttribute } from '../../src/builtin/scroll/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkScrollBar = ArkElement<ScrollBarAttribute, OptionsIn<typeof ScrollBar>>;
export const ArkScrollBar = defineBuiltIn<ArkScrollBar>(ScrollBar);

declare global {
  interface HTMLElementTagNameMap {
    'ark-scroll-bar': ArkScrollBar;
  }
}
