import { NavDestination, type NavDestinationAttribute } from '../../src/builtin/navigation/destination.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkNavDestination = ArkElement<NavDestinationAttribute>;
export const ArkNavDestination = defineBuiltIn<ArkNavDestination>(NavDestination);

declare global {
  interface HTMLElementTagNameMap {
    'ark-nav-destination': ArkNavDestination;
  }
}
