import { Path, type PathAttribute } from '../../src/builtin/shape/shapes.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkPath = ArkElement<PathAttribute>;
export const ArkPath = defineBuiltIn<ArkPath>(Path, { inline: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-path': ArkPath;
  }
}
