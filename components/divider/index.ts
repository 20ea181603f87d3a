// Written by `npm run generate`. To write this element by hand, delete this line.
import { Divider, type DividerAttribute } from '../../src/builtin/divider/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkDivider = ArkElement<DividerAttribute>;
export const ArkDivider = defineBuiltIn<ArkDivider>(Divider);

declare global {
  interface HTMLElementTagNameMap {
    'ark-divider': ArkDivider;
  }
}
