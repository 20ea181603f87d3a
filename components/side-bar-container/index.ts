import {
  SideBarContainer,
  type SideBarContainerAttribute,
  type SideBarContainerType,
} from '../../src/builtin/side-bar/side-bar.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkSideBarContainer = ArkElement<SideBarContainerAttribute, { type?: SideBarContainerType }>;
export const ArkSideBarContainer = defineBuiltIn<ArkSideBarContainer>(SideBarContainer);

declare global {
  interface HTMLElementTagNameMap {
    'ark-side-bar-container': ArkSideBarContainer;
  }
}
