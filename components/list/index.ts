// Written by `npm run generate`. To write this element by hand, delete this line.
import { List, type ListAttribute } from '../../src/builtin/scroll/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkList = ArkElement<ListAttribute, OptionsIn<typeof List>>;
export const ArkList = defineBuiltIn<ArkList>(List);

declare global {
  interface HTMLElementTagNameMap {
    'ark-list': ArkList;
  }
}
