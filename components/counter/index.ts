// Written by `npm run generate`. To write this element by hand, delete this line.
import { Counter, type CounterAttribute } from '../../src/builtin/counter/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkCounter = ArkElement<CounterAttribute>;
export const ArkCounter = defineBuiltIn<ArkCounter>(Counter);

declare global {
  interface HTMLElementTagNameMap {
    'ark-counter': ArkCounter;
  }
}
