// Written by `npm run generate`. To write this element by hand, delete this line.
import { TextClock, type TextClockAttribute } from '../../src/builtin/time-text/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkTextClock = ArkElement<TextClockAttribute, OptionsIn<typeof TextClock>>;
export const ArkTextClock = defineBuiltIn<ArkTextClock>(TextClock);

declare global {
  interface HTMLElementTagNameMap {
    'ark-text-clock': ArkTextClock;
  }
}
