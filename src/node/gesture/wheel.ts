// A pinch on a trackpad reaches a page as the wheel with Ctrl, which is also how a mouse pinches on a device.
import { WHEEL_PER_FOLD } from '../input/axis.ts';
import { listeningNode } from '../input/events.ts';
import type { ArkNode } from '../node.ts';
import { RECOGNITION } from './attributes.ts';
import { gesturesOf } from './gesture-event.ts';
import type { Input } from './input.ts';
import { leavesOf } from './recognizer.ts';
import { PinchRecognizer } from './two-fingers.ts';

/** The wheel has no "up", so the pinch ends when it has been still for this long. */
const REST_MS = 200;
/** How far apart the imaginary fingers start. */
const START_SPAN = 200;

interface Pinching {
  readonly node: ArkNode;
  readonly recognizer: PinchRecognizer;
  span: number;
  timer?: ReturnType<typeof setTimeout>;
}

let pinching: Pinching | undefined;

function send({ node, recognizer, span }: Pinching, type: Input['type'], event: WheelEvent): void {
  const { needed } = recognizer;
  const fingers = Array.from({ length: needed }, (_, id) => {
    const heading = (2 * Math.PI * id) / needed;
    const [x, y] = [
      event.clientX + (Math.cos(heading) * span) / 2,
      event.clientY + (Math.sin(heading) * span) / 2,
    ];
    return { id, tool: 'mouse', nodes: new Set([node]), x, y };
  });
  recognizer.handle({ type, fingers, staying: type === 'up' ? [] : fingers, event });
}

function begin(node: ArkNode, event: WheelEvent): Pinching | undefined {
  const leaves = gesturesOf(node).flatMap(({ gesture }) => leavesOf(gesture[RECOGNITION].create(node)));
  const recognizer = leaves.find((leaf) => leaf instanceof PinchRecognizer);
  if (!recognizer) return undefined;
  // Nothing else answers to the wheel, so it has no rivals.
  recognizer.parent = null;
  const begun = { node, recognizer, span: START_SPAN };
  send(begun, 'down', event);
  return begun;
}

function onWheel(event: WheelEvent): void {
  const node = listeningNode(event);
  if (!node || !event.ctrlKey || event.defaultPrevented) return;
  const current = (pinching ??= begin(node, event));
  if (!current) return;
  event.preventDefault();
  current.span *= Math.exp(-event.deltaY / WHEEL_PER_FOLD);
  send(current, 'move', event);
  clearTimeout(current.timer);
  current.timer = setTimeout(() => {
    pinching = undefined;
    send(current, 'up', event);
  }, REST_MS);
}

export function listenForWheelPinch(element: HTMLElement): void {
  element.addEventListener('wheel', onWheel, { passive: false });
}
