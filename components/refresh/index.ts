import { Refresh, type RefreshAttribute } from '../../src/builtin/refresh/refresh.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkRefresh = ArkElement<RefreshAttribute, OptionsIn<typeof Refresh>>;
export const ArkRefresh = defineBuiltIn<ArkRefresh>(Refresh);

declare global {
  interface HTMLElementTagNameMap {
    'ark-refresh': ArkRefresh;
  }
}
