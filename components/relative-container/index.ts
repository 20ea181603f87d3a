// Written by `npm run generate`. To write this element by hand, delete this line.
import {
  RelativeContainer,
  type RelativeContainerAttribute,
} from '../../src/builtin/relative-container/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkRelativeContainer = ArkElement<RelativeContainerAttribute>;
export const ArkRelativeContainer = defineBuiltIn<ArkRelativeContainer>(RelativeContainer);

declare global {
  interface HTMLElementTagNameMap {
    'ark-relative-container': ArkRelativeContainer;
  }
}
