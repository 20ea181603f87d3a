import * as missing from '../../sdk/missing.generated.ts';
import { HitTestMode, MouseAction, MouseButton } from '../../values/enums/input.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { ifMentioned } from '../../values/strippable.ts';
import type { ArkNode } from '../node.ts';
import { nodeOfElement } from '../painting.ts';
import { baseEvent, coordinates, listeningNode, Propagation } from './events.ts';
import type { ClickEvent, HoverEvent, MouseEvent } from './events.ts';
import { paintSemantics } from './semantics.ts';

// Listeners are shared functions that find their node from the event: no closure is made for a node,
// and adding one twice does nothing.

/** A gesture or control that wins a press stops its click here. */
export const clicks = /* @__PURE__ */ new Propagation();
const hovers = /* @__PURE__ */ new Propagation();
const mice = /* @__PURE__ */ new Propagation();

const BUTTONS = [
  MouseButton.Left,
  MouseButton.Middle,
  MouseButton.Right,
  MouseButton.Back,
  MouseButton.Forward,
];

function onClick(event: PointerEvent): void {
  const node = clicks.receiver(event);
  if (!node?.props.onClick) return;
  clicks.stop(event);
  const click: ClickEvent = {
    ...baseEvent(node, event),
    ...coordinates(node, event.pointerType ? event : undefined),
    preventDefault: () => event.preventDefault(),
  };
  ifMentioned(missing.ClickEvent_names, addStandIns(click, missing.ClickEvent));
  node.emit('onClick', click);
}

function clickByKey(event: KeyboardEvent): void {
  const node = listeningNode(event);
  if (!node?.props.onClick || event.target !== event.currentTarget || event.defaultPrevented) return;
  if (event.key !== 'Enter' && event.key !== ' ') return;
  event.preventDefault();
  if (!event.repeat) node.element?.click();
}

export function listenForClicks(node: ArkNode, element: HTMLElement): void {
  element.addEventListener('click', onClick as EventListener);
  if (!node.isNativeControl) element.addEventListener('keydown', clickByKey);
  paintSemantics(node);
}

/** Whether a click works the control. Content that an app has given it takes the pointer, and leaves it the keyboard. */
export function operates({ target, detail }: UIEvent, node: ArkNode<{ contentModifier?: unknown }>): boolean {
  return !node.props.contentModifier || (target === node.element && detail === 0);
}

/** For controls such as a Toggle: a click on one is not a click on the row that it is in. */
export function consumeClicks(element: HTMLElement): void {
  element.addEventListener('click', (event) => {
    if (!nodeOfElement(element)?.props.onClick) clicks.stop(event);
  });
}

function hoverEventOf(node: ArkNode, event: PointerEvent): HoverEvent {
  const hover: HoverEvent = {
    ...baseEvent(node, event),
    ...coordinates(node, event),
    stopPropagation: () => hovers.stop(event),
  };
  ifMentioned(missing.HoverEvent_names, addStandIns(hover, missing.HoverEvent));
  return hover;
}

export function emitHover(node: ArkNode, event: PointerEvent, isHover: boolean): void {
  if (node.props.onHover && !node.disposed) node.emit('onHover', isHover, hoverEventOf(node, event));
}

/** `pointerenter` would run from the outside in. ArkUI goes from the inside out, as `pointerover` does. */
function onCrossing(event: PointerEvent): void {
  const node = hovers.receiver(event);
  if (!node || event.pointerType === 'touch' || node.contains(event.relatedTarget)) return;
  // The browser looks through such a node, so routing.ts watches it.
  if (node.props.hitTestBehavior !== HitTestMode.Transparent)
    emitHover(node, event, event.type === 'pointerover');
}

export function listenForHover(_node: ArkNode, element: HTMLElement): void {
  element.classList.add('ark-pointed');
  element.addEventListener('pointerover', onCrossing);
  element.addEventListener('pointerout', onCrossing);
}

function onPenMove(event: PointerEvent): void {
  const node = hovers.receiver(event);
  if (event.pointerType === 'pen' && event.buttons === 0)
    node?.emit('onHoverMove', hoverEventOf(node, event));
}

export function listenForPen(_node: ArkNode, element: HTMLElement): void {
  element.classList.add('ark-pointed');
  element.addEventListener('pointermove', onPenMove);
}

export function emitMouse(node: ArkNode, event: PointerEvent): void {
  if (event.pointerType !== 'mouse' || !node.props.onMouse) return;
  // The bits of `buttons` are MouseButton's values. A second button's press arrives as a move.
  const pressedButtons = BUTTONS.filter((button) => event.buttons & button).sort((a, b) => a - b);
  const changed = event.type === 'pointermove' && event.button < 0 ? undefined : BUTTONS[event.button];
  const isDown = event.type === 'pointerdown' || pressedButtons.includes(changed as MouseButton);
  const mouse: MouseEvent = {
    ...baseEvent(node, event),
    ...coordinates(node, event),
    button: changed ?? pressedButtons[0] ?? MouseButton.None,
    action: changed === undefined ? MouseAction.Move : isDown ? MouseAction.Press : MouseAction.Release,
    rawDeltaX: event.movementX,
    rawDeltaY: event.movementY,
    pressedButtons,
    stopPropagation: () => mice.stop(event),
  };
  ifMentioned(missing.MouseEvent_names, addStandIns(mouse, missing.MouseEvent));
  node.emit('onMouse', mouse);
}

/** The nodes that a button went down on. They hear of the mouse until it comes up, wherever it goes. */
const holding = /* @__PURE__ */ new Set<ArkNode>();

function followOutside(event: PointerEvent): void {
  const path = event.composedPath();
  for (const node of holding)
    if (!node.disposed && !path.includes(node.element as Element)) emitMouse(node, event);
  if (event.buttons === 0) holding.clear();
}

function onMouse(event: PointerEvent): void {
  const node = mice.receiver(event);
  if (!node) return;
  if (event.type === 'pointerdown' && event.pointerType === 'mouse') {
    holding.add(node);
    for (const type of ['pointermove', 'pointerup'] as const) addEventListener(type, followOutside, true);
  }
  emitMouse(node, event);
}

export function listenForMouse(_node: ArkNode, element: HTMLElement): void {
  element.classList.add('ark-pointed');
  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
    element.addEventListener(type, onMouse);
}
