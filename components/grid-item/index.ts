// Written by `npm run generate`. To write this element by hand, delete this line.
import { GridItem, type GridItemAttribute } from '../../src/builtin/grid/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkGridItem = ArkElement<GridItemAttribute>;
export const ArkGridItem = defineBuiltIn<ArkGridItem>(GridItem);

declare global {
  interface HTMLElementTagNameMap {
    'ark-grid-item': ArkGridItem;
  }
}
