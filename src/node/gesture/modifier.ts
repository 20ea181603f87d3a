import { keep } from '../../values/takes.ts';
import { block, type Attribute, type TakingFunction } from '../attribute.ts';
import type { ArkNode } from '../node.ts';
import { gestureEventOf, type UIGestureEvent } from './gesture-event.ts';

/** Binds gestures from code. It runs again, from none, when state that it reads changes. */
export interface GestureModifier {
  applyGesture(event: UIGestureEvent): void;
}

function applyGestures(_chain: never, node: ArkNode, modifier: GestureModifier | undefined): void {
  const event = gestureEventOf(node);
  event.clearGestures();
  modifier?.applyGesture?.(event);
}

export const gestureModifierAttribute: TakingFunction<
  Attribute<[modifier: GestureModifier | undefined], never>
> = {
  .../* @__PURE__ */ block(applyGestures, [keep]),
  replaces: true,
};
