// Written by `npm run generate`. To write this element by hand, delete this line.
import { GridRow, type GridRowAttribute } from '../../src/builtin/grid/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkGridRow = ArkElement<GridRowAttribute, OptionsIn<typeof GridRow>>;
export const ArkGridRow = defineBuiltIn<ArkGridRow>(GridRow);

declare global {
  interface HTMLElementTagNameMap {
    'ark-grid-row': ArkGridRow;
  }
}
