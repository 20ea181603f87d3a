// Written by `npm run generate`. To write this element by hand, delete this line.
import { Flex, type FlexAttribute } from '../../src/builtin/flex/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkFlex = ArkElement<FlexAttribute, OptionsIn<typeof Flex>>;
export const ArkFlex = defineBuiltIn<ArkFlex>(Flex);

declare global {
  interface HTMLElementTagNameMap {
    'ark-flex': ArkFlex;
  }
}
