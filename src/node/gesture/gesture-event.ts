// Gestures that code adds to a node and takes away again. It has no recogniser in it: those come with the handlers.
import { AraratError, message } from '../../values/report.ts';
import type { ArkNode } from '../node.ts';
import {
  GESTURES,
  RECOGNITION,
  type BoundGesture,
  type GestureMask,
  type GestureType,
} from './attributes.ts';

export enum GesturePriority {
  NORMAL = 0,
  /** Before the gestures of the children. */
  PRIORITY = 1,
}

/** The gestures that `gesture()` and its kind bind are not among these, and come first. */
export interface UIGestureEvent {
  addGesture(gesture: GestureType, priority?: GesturePriority, mask?: GestureMask): void;
  addParallelGesture(gesture: GestureType, mask?: GestureMask): void;
  /** It looks inside groups too. */
  removeGestureByTag(tag: string): void;
  clearGestures(): void;
}

const added = /* @__PURE__ */ new WeakMap<ArkNode, readonly BoundGesture[]>();

/** All the gestures that an app gave the node. */
export function gesturesOf(node: ArkNode): BoundGesture[] {
  return [...node.cascade.all(GESTURES), ...(added.get(node) ?? [])];
}

/** What is left of a gesture once all that has the tag is taken out. */
export function withoutTag(gesture: GestureType, tag: string): GestureType[] {
  const recognition = gesture[RECOGNITION];
  return recognition.tag === tag ? [] : [recognition.without?.(tag) ?? gesture];
}

export function gestureEventOf(node: ArkNode): UIGestureEvent {
  function add(call: string, bound: BoundGesture): void {
    if (!bound.gesture?.[RECOGNITION]) {
      const reason = message(
        'not_a_gesture',
        `${call} needs a gesture.`,
        'Pass a TapGestureHandler or its kind.',
      );
      throw new AraratError(reason, node.path, 401);
    }
    for (const listen of bound.gesture[RECOGNITION].listeners) node.withElement(listen);
    node.store('addedGesture', true);
    added.set(node, [...(added.get(node) ?? []), bound]);
  }
  return {
    addGesture(gesture, priority, mask) {
      add('addGesture()', {
        gesture,
        rank: priority === GesturePriority.PRIORITY ? 'priority' : 'normal',
        mask,
      });
    },
    addParallelGesture: (gesture, mask) => add('addParallelGesture()', { gesture, rank: 'parallel', mask }),
    removeGestureByTag(tag) {
      const kept = (added.get(node) ?? []).flatMap((bound) =>
        withoutTag(bound.gesture, tag).map((gesture) => ({ ...bound, gesture })),
      );
      added.set(node, kept);
    },
    clearGestures: () => void added.delete(node),
  };
}
