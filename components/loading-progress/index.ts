import {
  LoadingProgress,
  type LoadingProgressAttribute,
} from '../../src/builtin/progress/loading-progress.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkLoadingProgress = ArkElement<LoadingProgressAttribute>;
export const ArkLoadingProgress = defineBuiltIn<ArkLoadingProgress>(LoadingProgress, { inline: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-loading-progress': ArkLoadingProgress;
  }
}
