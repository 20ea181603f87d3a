import {
  NodeContainer,
  type NodeContainerAttribute,
  type NodeController,
} from '../../src/builtin/node-container/node-container.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';

export type ArkNodeContainer = ArkElement<NodeContainerAttribute, { controller?: Reactive<NodeController> }>;
export const ArkNodeContainer = defineBuiltIn<ArkNodeContainer>(NodeContainer);

declare global {
  interface HTMLElementTagNameMap {
    'ark-node-container': ArkNodeContainer;
  }
}
