import { Navigation, type NavigationAttribute } from '../../src/builtin/navigation/navigation.ts';
import type { NavPathStack } from '../../src/builtin/navigation/path-stack.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkNavigation = ArkElement<NavigationAttribute, { pathStack?: NavPathStack }>;
export const ArkNavigation = defineBuiltIn<ArkNavigation>(Navigation);

declare global {
  interface HTMLElementTagNameMap {
    'ark-navigation': ArkNavigation;
  }
}
