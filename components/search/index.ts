import { Search, type SearchAttribute } from '../../src/builtin/editable/search.ts';
import { defineControl, type FormControl } from '../../src/element/control.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkSearch = ArkElement<SearchAttribute, OptionsIn<typeof Search>> &
  FormControl & { pattern?: string };
export const ArkSearch = defineControl<ArkSearch>(Search, { holds: 'value', submitsOnEnter: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-search': ArkSearch;
  }
}
