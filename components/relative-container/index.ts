import {
  RelativeContainer,
  type RelativeContainerAttribute,
} from '../../src/builtin/relative-container/relative-container.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkRelativeContainer = ArkElement<RelativeContainerAttribute>;
export const ArkRelativeContainer = defineBuiltIn<ArkRelativeContainer>(RelativeContainer);

declare global {
  interface HTMLElementTagNameMap {
    'ark-relative-container': ArkRelativeContainer;
  }
}
