// Written by `npm run generate`. To write this element by hand, delete this line.
import { ContainerSpan, type ContainerSpanAttribute } from '../../src/builtin/text/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkContainerSpan = ArkElement<ContainerSpanAttribute>;
export const ArkContainerSpan = defineBuiltIn<ArkContainerSpan>(ContainerSpan);

declare global {
  interface HTMLElementTagNameMap {
    'ark-container-span': ArkContainerSpan;
  }
}
