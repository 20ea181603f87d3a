import { Circle, type CircleAttribute } from '../../src/builtin/shape/shapes.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkCircle = ArkElement<CircleAttribute>;
export const ArkCircle = defineBuiltIn<ArkCircle>(Circle, { inline: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-circle': ArkCircle;
  }
}
