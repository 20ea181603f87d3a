import { List, type ListAttribute } from '../../src/builtin/scroll/list.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkList = ArkElement<ListAttribute, OptionsIn<typeof List>>;
export const ArkList = defineBuiltIn<ArkList>(List);

declare global {
  interface HTMLElementTagNameMap {
    'ark-list': ArkList;
  }
}
