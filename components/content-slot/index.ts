import { defineContentSlot } from '../../src/custom-node/content-slot.ts';
import type { NodeContent } from '../../src/custom-node/node-content.ts';
import type { Reactive } from '../../src/state/live.ts';

export type ArkContentSlot = HTMLElement & { content?: Reactive<NodeContent | undefined> };
export const ArkContentSlot = defineContentSlot() as new () => ArkContentSlot;

declare global {
  interface HTMLElementTagNameMap {
    'ark-content-slot': ArkContentSlot;
  }
}
