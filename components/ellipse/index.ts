import { Ellipse, type EllipseAttribute } from '../../src/builtin/shape/shapes.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkEllipse = ArkElement<EllipseAttribute>;
export const ArkEllipse = defineBuiltIn<ArkEllipse>(Ellipse, { inline: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-ellipse': ArkEllipse;
  }
}
