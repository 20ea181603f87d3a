// Written by `npm run generate`. To write this element by hand, delete this line.
import { Progress, type ProgressAttribute } from '../../src/builtin/progress/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkProgress = ArkElement<ProgressAttribute, OptionsIn<typeof Progress>>;
export const ArkProgress = defineBuiltIn<ArkProgress>(Progress);

declare global {
  interface HTMLElementTagNameMap {
    'ark-progress': ArkProgress;
  }
}
