// Written by `npm run generate`. To write this element by hand, delete this line.
import { TextTimer, type TextTimerAttribute } from '../../src/builtin/time-text/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkTextTimer = ArkElement<TextTimerAttribute, OptionsIn<typeof TextTimer>>;
export const ArkTextTimer = defineBuiltIn<ArkTextTimer>(TextTimer);

declare global {
  interface HTMLElementTagNameMap {
    'ark-text-timer': ArkTextTimer;
  }
}
