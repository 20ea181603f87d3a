// Written by `npm run generate`. To write this element by hand, delete this line.
import { GridCol, type GridColAttribute } from '../../src/builtin/grid/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkGridCol = ArkElement<GridColAttribute, OptionsIn<typeof GridCol>>;
export const ArkGridCol = defineBuiltIn<ArkGridCol>(GridCol);

declare global {
  interface HTMLElementTagNameMap {
    'ark-grid-col': ArkGridCol;
  }
}
