import { Polygon, type PolygonAttribute } from '../../src/builtin/shape/shapes.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkPolygon = ArkElement<PolygonAttribute>;
export const ArkPolygon = defineBuiltIn<ArkPolygon>(Polygon, { inline: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-polygon': ArkPolygon;
  }
}
