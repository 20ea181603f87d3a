// Written by `npm run generate`. To write this element by hand, delete this line.
import { AlphabetIndexer, type AlphabetIndexerAttribute } from '../../src/builtin/alphabet-indexer/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkAlphabetIndexer = ArkElement<AlphabetIndexerAttribute, OptionsIn<typeof AlphabetIndexer>>;
export const ArkAlphabetIndexer = defineBuiltIn<ArkAlphabetIndexer>(AlphabetIndexer);

declare global {
  interface HTMLElementTagNameMap {
    'ark-alphabet-indexer': ArkAlphabetIndexer;
  }
}
