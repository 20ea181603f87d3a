// Written by `npm run generate`. To write this element by hand, delete this line.
import { ListItem, type ListItemAttribute } from '../../src/builtin/scroll/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkListItem = ArkElement<ListItemAttribute>;
export const ArkListItem = defineBuiltIn<ArkListItem>(ListItem);

declare global {
  interface HTMLElementTagNameMap {
    'ark-list-item': ArkListItem;
  }
}
