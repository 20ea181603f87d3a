import { NavRouter, type NavRouterAttribute } from '../../src/builtin/navigation/nav-router.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkNavRouter = ArkElement<NavRouterAttribute, OptionsIn<typeof NavRouter>>;
export const ArkNavRouter = defineBuiltIn<ArkNavRouter>(NavRouter);

declare global {
  interface HTMLElementTagNameMap {
    'ark-nav-router': ArkNavRouter;
  }
}
