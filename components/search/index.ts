import { Search, type SearchAttribute } from '../../src/builtin/editable/search.ts';
import { defineControl } from '../../src/element/control.ts';
import { InputBridge, type InputMembers } from '../../src/element/input-bridge.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkSearch = ArkElement<SearchAttribute, OptionsIn<typeof Search>> & InputMembers;
export const ArkSearch = defineControl<ArkSearch>(Search, InputBridge, { holds: 'value' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-search': ArkSearch;
  }
}
