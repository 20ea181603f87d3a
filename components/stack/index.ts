// Written by `npm run generate`. To write this element by hand, delete this line.
import { Stack, type StackAttribute } from '../../src/builtin/stack/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkStack = ArkElement<StackAttribute, OptionsIn<typeof Stack>>;
export const ArkStack = defineBuiltIn<ArkStack>(Stack);

declare global {
  interface HTMLElementTagNameMap {
    'ark-stack': ArkStack;
  }
}
