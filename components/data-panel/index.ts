// Written by `npm run generate`. To write this element by hand, delete this line.
import { DataPanel, type DataPanelAttribute } from '../../src/builtin/chart/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkDataPanel = ArkElement<DataPanelAttribute, OptionsIn<typeof DataPanel>>;
export const ArkDataPanel = defineBuiltIn<ArkDataPanel>(DataPanel);

declare global {
  interface HTMLElementTagNameMap {
    'ark-data-panel': ArkDataPanel;
  }
}
