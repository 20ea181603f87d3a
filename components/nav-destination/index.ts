// Written by `npm run generate`. To write this element by hand, delete this line.
import { NavDestination, type NavDestinationAttribute } from '../../src/builtin/navigation/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkNavDestination = ArkElement<NavDestinationAttribute>;
export const ArkNavDestination = defineBuiltIn<ArkNavDestination>(NavDestination);

declare global {
  interface HTMLElementTagNameMap {
    'ark-nav-destination': ArkNavDestination;
  }
}
