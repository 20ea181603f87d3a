import { Navigator, type NavigatorAttribute } from '../../src/builtin/navigation/navigator.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkNavigator = ArkElement<NavigatorAttribute, OptionsIn<typeof Navigator>>;
export const ArkNavigator = defineBuiltIn<ArkNavigator>(Navigator);

declare global {
  interface HTMLElementTagNameMap {
    'ark-navigator': ArkNavigator;
  }
}
