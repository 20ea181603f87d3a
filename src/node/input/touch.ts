import { TouchType } from '../../values/enums/input.ts';
import type { ArkNode } from '../node.ts';
import {
  baseEvent,
  coordinates,
  Propagation,
  type TouchEvent as ArkTouchEvent,
  type TouchObject,
} from './events.ts';

interface Contact {
  readonly identifier: number;
  readonly clientX: number;
  readonly clientY: number;
}

const touches = /* @__PURE__ */ new Propagation();

const TYPES: Record<string, TouchType> = {
  touchstart: TouchType.Down,
  touchmove: TouchType.Move,
  touchend: TouchType.Up,
  touchcancel: TouchType.Cancel,
  pointerdown: TouchType.Down,
  pointermove: TouchType.Move,
  pointerup: TouchType.Up,
  pointercancel: TouchType.Cancel,
};

function touchObject(node: ArkNode, type: TouchType, contact: Contact): TouchObject {
  return { type, id: contact.identifier, ...coordinates(node, contact) };
}

const contactOf = ({ clientX, clientY }: PointerEvent): Contact => ({ identifier: 0, clientX, clientY });

function deliver(
  node: ArkNode,
  event: TouchEvent | PointerEvent,
  changed: Contact[],
  resting: Contact[],
): void {
  const type = TYPES[event.type];
  const changedTouches = changed.map((contact) => touchObject(node, type, contact));
  // As on a device, a finger that has just lifted is still among `touches`.
  const all = [...changedTouches, ...resting.map((contact) => touchObject(node, TouchType.Move, contact))];
  const pointer = 'pointerType' in event ? event : undefined;
  const touch: ArkTouchEvent = {
    ...baseEvent(node, event, pointer ?? { pointerType: 'touch', pressure: (changed[0] as Touch).force }),
    type,
    touches: all.sort((a, b) => a.id - b.id),
    changedTouches,
    getHistoricalPoints: () =>
      (pointer?.getCoalescedEvents?.() ?? []).map((past) => ({
        touchObject: touchObject(node, type, contactOf(past)),
        size: past.width,
        force: past.pressure,
        timestamp: Math.round(past.timeStamp * 1e6),
      })),
    stopPropagation: () => touches.stop(event),
    preventDefault: () => event.preventDefault(),
  };
  node.emit('onTouch', touch);
}

/** Fingers use touch events because pointer events end when the browser starts to scroll, and ArkUI's go on. */
function onFingers(event: TouchEvent): void {
  const node = touches.receiver(event);
  if (!node) return;
  const began = (touch: Touch): boolean => node.contains(touch.target);
  const changed = [...event.changedTouches].filter(began);
  const resting = [...event.touches].filter(
    (touch) => began(touch) && !changed.some(({ identifier }) => identifier === touch.identifier),
  );
  if (changed.length > 0) deliver(node, event, changed, resting);
}

/** The nodes that the mouse went down on, innermost first. They hear of it until it comes up, wherever it goes. */
let pressed: ArkNode[] = [];

function followMouse(event: PointerEvent): void {
  if (event.pointerType !== 'mouse') return;
  const nodes = pressed;
  if (event.type !== 'pointermove') {
    pressed = [];
    for (const type of FOLLOWED) removeEventListener(type, followMouse, true);
  }
  for (const node of nodes) {
    if (!node.disposed && !touches.isStopped(event)) deliver(node, event, [contactOf(event)], []);
  }
}

const FOLLOWED = ['pointermove', 'pointerup', 'pointercancel'] as const;

function onMouseDown(event: PointerEvent): void {
  const node = touches.receiver(event);
  if (!node || event.pointerType !== 'mouse' || event.button !== 0) return;
  pressed.push(node);
  for (const type of FOLLOWED) addEventListener(type, followMouse, true);
  deliver(node, event, [contactOf(event)], []);
}

export function listenForTouches(_node: ArkNode, element: HTMLElement): void {
  element.addEventListener('pointerdown', onMouseDown);
  for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const) {
    element.addEventListener(type, onFingers, { passive: false });
  }
}
