import { Blank, type BlankAttribute } from '../../src/builtin/blank/blank.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';
import type { Length } from '../../src/values/length.ts';

export type ArkBlank = ArkElement<BlankAttribute, { min?: Reactive<Length> }>;
export const ArkBlank = defineBuiltIn<ArkBlank>(Blank);

declare global {
  interface HTMLElementTagNameMap {
    'ark-blank': ArkBlank;
  }
}
