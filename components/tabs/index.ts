// Written by `npm run generate`. To write this element by hand, delete this line.
import { Tabs, type TabsAttribute } from '../../src/builtin/tabs/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkTabs = ArkElement<TabsAttribute, OptionsIn<typeof Tabs>>;
export const ArkTabs = defineBuiltIn<ArkTabs>(Tabs);

declare global {
  interface HTMLElementTagNameMap {
    'ark-tabs': ArkTabs;
  }
}
