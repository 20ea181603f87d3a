// Written by `npm run generate`. To write this element by hand, delete this line.
import { Navigator, type NavigatorAttribute } from '../../src/builtin/navigation/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkNavigator = ArkElement<NavigatorAttribute, OptionsIn<typeof Navigator>>;
export const ArkNavigator = defineBuiltIn<ArkNavigator>(Navigator);

declare global {
  interface HTMLElementTagNameMap {
    'ark-navigator': ArkNavigator;
  }
}
