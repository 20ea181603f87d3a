// Written by `npm run generate`. To write this element by hand, delete this line.
import { Shape, type ShapeAttribute } from '../../src/builtin/shape/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkShape = ArkElement<ShapeAttribute, { target?: Parameters<typeof Shape>[0] }>;
export const ArkShape = defineBuiltIn<ArkShape>(Shape);

declare global {
  interface HTMLElementTagNameMap {
    'ark-shape': ArkShape;
  }
}
