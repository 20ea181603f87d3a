// Written by `npm run generate`. To write this element by hand, delete this line.
import { NavRouter, type NavRouterAttribute } from '../../src/builtin/navigation/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkNavRouter = ArkElement<NavRouterAttribute, OptionsIn<typeof NavRouter>>;
export const ArkNavRouter = defineBuiltIn<ArkNavRouter>(NavRouter);

declare global {
  interface HTMLElementTagNameMap {
    'ark-nav-router': ArkNavRouter;
  }
}
