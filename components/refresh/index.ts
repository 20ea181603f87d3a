// Written by `npm run generate`. To write this element by hand, delete this line.
import { Refresh, type RefreshAttribute } from '../../src/builtin/refresh/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkRefresh = ArkElement<RefreshAttribute, OptionsIn<typeof Refresh>>;
export const ArkRefresh = defineBuiltIn<ArkRefresh>(Refresh);

declare global {
  interface HTMLElementTagNameMap {
    'ark-refresh': ArkRefresh;
  }
}
