// Written by `npm run generate`. To write this element by hand, delete this line.
import { Hyperlink, type HyperlinkAttribute } from '../../src/builtin/text/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkHyperlink = ArkElement<HyperlinkAttribute, { address?: Parameters<typeof Hyperlink>[0] }>;
export const ArkHyperlink = defineBuiltIn<ArkHyperlink>(Hyperlink);

declare global {
  interface HTMLElementTagNameMap {
    'ark-hyperlink': ArkHyperlink;
  }
}
