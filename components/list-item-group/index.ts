// Written by `npm run generate`. To write this element by hand, delete this line.
import { ListItemGroup, type ListItemGroupAttribute } from '../../src/builtin/scroll/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkListItemGroup = ArkElement<ListItemGroupAttribute, OptionsIn<typeof ListItemGroup>>;
export const ArkListItemGroup = defineBuiltIn<ArkListItemGroup>(ListItemGroup);

declare global {
  interface HTMLElementTagNameMap {
    'ark-list-item-group': ArkListItemGroup;
  }
}
