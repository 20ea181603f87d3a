import { Progress, type ProgressAttribute } from '../../src/builtin/progress/progress.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkProgress = ArkElement<ProgressAttribute, OptionsIn<typeof Progress>>;
export const ArkProgress = defineBuiltIn<ArkProgress>(Progress);

declare global {
  interface HTMLElementTagNameMap {
    'ark-progress': ArkProgress;
  }
}
