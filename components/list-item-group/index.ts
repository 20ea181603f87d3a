import { ListItemGroup, type ListItemGroupAttribute } from '../../src/builtin/scroll/list-item-group.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkListItemGroup = ArkElement<ListItemGroupAttribute, OptionsIn<typeof ListItemGroup>>;
export const ArkListItemGroup = defineBuiltIn<ArkListItemGroup>(ListItemGroup);

declare global {
  interface HTMLElementTagNameMap {
    'ark-list-item-group': ArkListItemGroup;
  }
}
