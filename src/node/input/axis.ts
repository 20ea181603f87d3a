// The wheel and a trackpad's scrolling, as they are. Neither has an end, so a rest stands for one.
import * as missing from '../../sdk/missing.generated.ts';
import { AxisAction } from '../../values/enums/input.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { ifMentioned } from '../../values/strippable.ts';
import type { ArkNode } from '../node.ts';
import { baseEvent, coordinates, Propagation, type AxisEvent } from './events.ts';

const REST_MS = 200;
const LINE = 40;
/** How much of the wheel, with Ctrl, zooms by a factor of e. */
export const WHEEL_PER_FOLD = 200;

const wheels = /* @__PURE__ */ new Propagation();
const turning = /* @__PURE__ */ new Map<ArkNode, { scale: number; timer?: ReturnType<typeof setTimeout> }>();

/** Returns whether the handler let the event go on to the nodes above. */
function emit(node: ArkNode, event: WheelEvent, action: AxisAction, scale: number): boolean {
  const unit = action !== AxisAction.UPDATE || event.ctrlKey ? 0 : event.deltaMode ? LINE : 1;
  let goesOn = false;
  const axis: AxisEvent = {
    ...baseEvent(node, event, { pointerType: 'mouse' }),
    ...coordinates(node, event),
    action,
    getHorizontalAxisValue: () => event.deltaX * unit,
    getVerticalAxisValue: () => event.deltaY * unit,
    getPinchAxisScaleValue: () => (event.ctrlKey ? scale : 0),
    propagation: () => void (goesOn = true),
  };
  ifMentioned(missing.AxisEvent_names, addStandIns(axis, missing.AxisEvent));
  node.emit('onAxisEvent', axis);
  return goesOn;
}

function onWheel(event: WheelEvent): void {
  const node = wheels.receiver(event);
  if (!node?.props.onAxisEvent) return;
  if (!turning.has(node)) emit(node, event, AxisAction.BEGIN, 1);
  const turn = turning.get(node) ?? { scale: 1 };
  turning.set(node, turn);
  if (event.ctrlKey) turn.scale *= Math.exp(-event.deltaY / WHEEL_PER_FOLD);
  if (!emit(node, event, AxisAction.UPDATE, turn.scale)) wheels.stop(event);
  clearTimeout(turn.timer);
  turn.timer = setTimeout(() => {
    turning.delete(node);
    if (!node.disposed) emit(node, event, AxisAction.END, turn.scale);
  }, REST_MS);
}

export function listenForAxis(_node: ArkNode, element: HTMLElement): void {
  element.addEventListener('wheel', onWheel, { passive: true });
}
