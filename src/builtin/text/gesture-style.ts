import type { GestureEvent } from '../../node/gesture/leaf.ts';
import type { ClickEvent, Coordinates, TouchEvent } from '../../node/input/events.ts';
import { listen } from '../../node/listeners.ts';
import type { ArkNode } from '../../node/node.ts';
import { SpanGestures } from '../../text/styled/attachments.ts';
import { TouchType } from '../../values/enums/input.ts';
import { callback, checkArguments, fields } from '../../values/takes.ts';

type TouchHandler = (event: TouchEvent) => void;

export interface GestureStyleInterface {
  onClick?: (event: ClickEvent) => void;
  /** After half a second, with a mouse button, a finger, Enter or Space. */
  onLongPress?: (event: GestureEvent & Coordinates) => void;
  /** Hears of a press that began on the range, until it ends. */
  onTouch?: TouchHandler;
}

const touchHandlers = /* @__PURE__ */ new WeakMap<Element, TouchHandler>();

function handlerAt({ element }: ArkNode, { displayX, displayY }: Coordinates): TouchHandler | undefined {
  let hit = (element?.getRootNode() as Document | undefined)?.elementFromPoint(displayX, displayY);
  while (hit && hit !== element && !touchHandlers.has(hit)) hit = hit.parentElement;
  return hit ? touchHandlers.get(hit) : undefined;
}

/** By Text, then by finger. */
const presses = /* @__PURE__ */ new WeakMap<ArkNode, Map<number, TouchHandler | undefined>>();

function passTouch(node: ArkNode, event: TouchEvent): void {
  const pressed = presses.get(node) ?? new Map<number, TouchHandler | undefined>();
  presses.set(node, pressed);
  const { type, changedTouches } = event;
  if (type === TouchType.Down)
    for (const finger of changedTouches) pressed.set(finger.id, handlerAt(node, finger));
  for (const handler of new Set(changedTouches.map(({ id }) => pressed.get(id)))) handler?.(event);
}

/** Adds what the event of any gesture has, for one finger that has not moved. */
function asGesture(event: GestureEvent & Coordinates): GestureEvent & Coordinates {
  const { x: localX, y: localY, windowX: globalX, windowY: globalY, displayX, displayY } = event;
  const fingerList = [{ id: 0, localX, localY, globalX, globalY, displayX, displayY }];
  const still = { offsetX: 0, offsetY: 0, velocityX: 0, velocityY: 0, velocity: 0, angle: 0, speed: 0 };
  return {
    ...event,
    ...still,
    fingerList,
    fingerInfos: fingerList,
    scale: 1,
    pinchCenterX: 0,
    pinchCenterY: 0,
  };
}

/** Makes a range of a styled string a button. */
export class GestureStyle extends SpanGestures {
  constructor(value?: GestureStyleInterface) {
    const { onClick, onLongPress, onTouch } = value ?? {};
    const attach =
      onTouch &&
      ((element: HTMLElement, text: object): void => {
        const node = text as ArkNode;
        touchHandlers.set(element, onTouch);
        listen(node, 'onTouch', GestureStyle, (event: TouchEvent) => passTouch(node, event));
      });
    const pressed = onLongPress && ((event: GestureEvent & Coordinates) => onLongPress(asGesture(event)));
    super({ onClick, onLongPress: pressed, attach });
    checkArguments('GestureStyle', fields({ onClick: callback, onLongPress: callback, onTouch: callback }), [
      value,
    ]);
  }
}
