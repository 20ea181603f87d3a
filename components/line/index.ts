import { Line, type LineAttribute } from '../../src/builtin/shape/shapes.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkLine = ArkElement<LineAttribute>;
export const ArkLine = defineBuiltIn<ArkLine>(Line, { inline: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-line': ArkLine;
  }
}
