import { Polyline, type PolylineAttribute } from '../../src/builtin/shape/shapes.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkPolyline = ArkElement<PolylineAttribute>;
export const ArkPolyline = defineBuiltIn<ArkPolyline>(Polyline, { inline: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-polyline': ArkPolyline;
  }
}
