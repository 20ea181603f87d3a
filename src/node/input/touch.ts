import * as missing from '../../sdk/missing.generated.ts';
import { TouchType } from '../../values/enums/input.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { ifMentioned } from '../../values/strippable.ts';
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
  const finger: TouchObject = { type, id: contact.identifier, ...coordinates(node, contact) };
  ifMentioned(missing.TouchObject_names, addStandIns(finger, missing.TouchObject));
  return finger;
}

const contactOf = ({ clientX, clientY }: PointerEvent): Contact => ({ identifier: 0, clientX, clientY });

function eventFor(
  node: ArkNode,
  event: TouchEvent | PointerEvent,
  changed: Contact[],
  resting: Contact[],
  pointer?: PointerEvent,
  type = TYPES[event.type],
): ArkTouchEvent {
  const changedTouches = changed.map((contact) => touchObject(node, type, contact));
  // As on a device, a finger that has just lifted is still among `touches`.
  const all = [...changedTouches, ...resting.map((contact) => touchObject(node, TouchType.Move, contact))];
  const touch: ArkTouchEvent = {
    ...baseEvent(node, event, pointer ?? { pointerType: 'touch', pressure: (changed[0] as Touch).force }),
    type,
    touches: all.sort((a, b) => a.id - b.id),
    changedTouches,
    getHistoricalPoints: () =>
      (pointer?.getCoalescedEvents?.() ?? []).map((past) => ({
        touchObject: touchObject(node, type, { ...contactOf(past), identifier: changed[0].identifier }),
        size: past.width,
        force: past.pressure,
        timestamp: Math.round(past.timeStamp * 1e6),
      })),
    stopPropagation: () => touches.stop(event),
    preventDefault: () => event.preventDefault(),
  };
  ifMentioned(missing.TouchEvent_names, addStandIns(touch, missing.TouchEvent));
  return touch;
}

export const touchEventOf = (node: ArkNode, event: PointerEvent): ArkTouchEvent =>
  eventFor(node, event, [contactOf(event)], [], event);

/** For each node that is being pressed: how to make its Cancel, or null once it has had one. */
const pressing = /* @__PURE__ */ new WeakMap<ArkNode, (() => ArkTouchEvent) | null>();

function deliver(...args: Parameters<typeof eventFor>): void {
  const [node, event, changed, resting, pointer] = args;
  const isFirst = TYPES[event.type] === TouchType.Down && resting.length === 0;
  if (!node.props.onTouch || (pressing.get(node) === null && !isFirst)) return;
  pressing.set(node, () => eventFor(node, event, changed, resting, pointer, TouchType.Cancel));
  node.emit('onTouch', eventFor(...args));
}

/** The node hears no more of the press that it has. */
export function cancelTouches(node: ArkNode): void {
  const cancel = pressing.get(node);
  pressing.set(node, null);
  if (cancel) node.emit('onTouch', cancel());
}

/** The pointer events that led up to a touch event. Only they tell a pen from a finger, and have merged points. */
let leading: PointerEvent[] = [];
/** Some pens send touch events too. They are followed by their pointer events, like the rest. */
const pens = /* @__PURE__ */ new Set<number>();
const MAX_CONTACTS = 10;

function notePointer(event: PointerEvent): void {
  if (event.pointerType === 'mouse') return;
  leading = [event, ...leading.filter(({ pointerId }) => pointerId !== event.pointerId)].slice(
    0,
    MAX_CONTACTS,
  );
}

function pointerOf({ clientX, clientY }: Touch): PointerEvent | undefined {
  return leading.find((event) => Math.hypot(event.clientX - clientX, event.clientY - clientY) < 1);
}

/** Fingers use touch events because pointer events end when the browser starts to scroll, and ArkUI's go on. */
function onFingers(event: TouchEvent): void {
  const node = touches.receiver(event);
  if (node) tellOfFingers(node, event, (touch) => node.contains(touch.target));
}

export function tellOfFingers(node: ArkNode, event: TouchEvent, isOwn: (touch: Touch) => boolean): void {
  if (touches.isStopped(event)) return;
  for (const touch of event.type === 'touchstart' ? event.changedTouches : []) {
    if (pointerOf(touch)?.pointerType === 'pen') pens.add(touch.identifier);
    else pens.delete(touch.identifier);
  }
  const began = (touch: Touch): boolean => isOwn(touch) && !pens.has(touch.identifier);
  const changed = [...event.changedTouches].filter(began);
  const resting = [...event.touches].filter(
    (touch) => began(touch) && !changed.some(({ identifier }) => identifier === touch.identifier),
  );
  if (changed.length > 0) deliver(node, event, changed, resting, pointerOf(changed[0]));
}

/** The nodes that the mouse or a pen went down on, innermost first. They hear of it until it comes up, wherever it goes. */
let pressed: ArkNode[] = [];

function followMouse(event: PointerEvent): void {
  if (event.pointerType === 'touch') return;
  const nodes = pressed;
  if (event.type !== 'pointermove') {
    pressed = [];
    for (const type of FOLLOWED) removeEventListener(type, followMouse, true);
  }
  for (const node of nodes) {
    if (!node.disposed && !touches.isStopped(event)) deliver(node, event, [contactOf(event)], [], event);
  }
}

const FOLLOWED = ['pointermove', 'pointerup', 'pointercancel'] as const;

function onMouseDown(event: PointerEvent): void {
  const node = touches.receiver(event);
  if (node) tellOfMouse(node, event);
}

export function tellOfMouse(node: ArkNode, event: PointerEvent): void {
  if (event.pointerType === 'touch' || event.button !== 0 || touches.isStopped(event)) return;
  pressed.push(node);
  for (const type of FOLLOWED) addEventListener(type, followMouse, true);
  deliver(node, event, [contactOf(event)], [], event);
}

export function listenForTouches(_node: ArkNode, element: HTMLElement): void {
  element.addEventListener('pointerdown', onMouseDown);
  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
    element.addEventListener(type, notePointer);
  for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const) {
    element.addEventListener(type, onFingers, { passive: false });
  }
}
