import * as missing from '../../sdk/missing.generated.ts';
import { MouseAction, MouseButton } from '../../values/enums/input.ts';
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

/** `pointerenter` would run from the outside in. ArkUI goes from the inside out, as `pointerover` does. */
function onCrossing(event: PointerEvent): void {
  const node = hovers.receiver(event);
  if (!node || event.pointerType === 'touch' || node.contains(event.relatedTarget)) return;
  const hover: HoverEvent = {
    ...baseEvent(node, event),
    ...coordinates(node, event),
    stopPropagation: () => hovers.stop(event),
  };
  ifMentioned(missing.HoverEvent_names, addStandIns(hover, missing.HoverEvent));
  node.emit('onHover', event.type === 'pointerover', hover);
}

export function listenForHover(_node: ArkNode, element: HTMLElement): void {
  element.addEventListener('pointerover', onCrossing);
  element.addEventListener('pointerout', onCrossing);
}

function onMouse(event: PointerEvent): void {
  const node = mice.receiver(event);
  if (!node || event.pointerType !== 'mouse') return;
  const moving = event.type === 'pointermove';
  // The bits of `buttons` are MouseButton's values. The lowest one counts.
  const held = event.buttons & -event.buttons;
  const mouse: MouseEvent = {
    ...baseEvent(node, event),
    ...coordinates(node, event),
    button: moving ? held : (BUTTONS[event.button] ?? MouseButton.None),
    action: moving
      ? MouseAction.Move
      : event.type === 'pointerdown'
        ? MouseAction.Press
        : MouseAction.Release,
    stopPropagation: () => mice.stop(event),
  };
  ifMentioned(missing.MouseEvent_names, addStandIns(mouse, missing.MouseEvent));
  node.emit('onMouse', mouse);
}

export function listenForMouse(_node: ArkNode, element: HTMLElement): void {
  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
    element.addEventListener(type, onMouse);
}
