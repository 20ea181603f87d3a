import { Grid, type GridAttribute, type GridLayoutOptions } from '../../src/builtin/grid/grid.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Scroller } from '../../src/builtin/scroll/scroller.ts';

export type ArkGrid = ArkElement<GridAttribute, GridLayoutOptions & { scroller?: Scroller }>;
export const ArkGrid = defineBuiltIn<ArkGrid>(Grid);

declare global {
  interface HTMLElementTagNameMap {
    'ark-grid': ArkGrid;
  }
}
