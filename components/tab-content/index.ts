// Written by `npm run generate`. To write this element by hand, delete this line.
import { TabContent, type TabContentAttribute } from '../../src/builtin/tabs/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkTabContent = ArkElement<TabContentAttribute>;
export const ArkTabContent = defineBuiltIn<ArkTabContent>(TabContent);

declare global {
  interface HTMLElementTagNameMap {
    'ark-tab-content': ArkTabContent;
  }
}
