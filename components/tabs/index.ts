import { Tabs, type TabsAttribute } from '../../src/builtin/tabs/tabs.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkTabs = ArkElement<TabsAttribute, OptionsIn<typeof Tabs>>;
export const ArkTabs = defineBuiltIn<ArkTabs>(Tabs);

declare global {
  interface HTMLElementTagNameMap {
    'ark-tabs': ArkTabs;
  }
}
