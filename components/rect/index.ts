import { Rect, type RectAttribute } from '../../src/builtin/shape/shapes.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkRect = ArkElement<RectAttribute>;
export const ArkRect = defineBuiltIn<ArkRect>(Rect, { inline: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-rect': ArkRect;
  }
}
