// Delivers events that an app forwards. Content that gets them may be covered or off screen, so
// nodes are hit by their boxes and not through the DOM.
import { areaOf, type Point } from '../node/geometry.ts';
import type { Coordinates, MouseEvent, TouchEvent } from '../node/input/events.ts';
import type { ArkNode } from '../node/node.ts';
import { nodeOfBox } from '../node/painting.ts';
import { HitTestMode, MouseAction, MouseButton, TouchType } from '../values/enums/input.ts';
import { px2vp } from '../values/units.ts';
import { mapPoint, matrixInTree } from './transforms.ts';

/** By content and finger: the nodes that it went down on, innermost first. */
const presses = /* @__PURE__ */ new WeakMap<ArkNode, Map<number, ArkNode[]>>();
const MOUSE = -1;

const localTo = (node: ArkNode, inWindow: Point): Point => mapPoint(matrixInTree(node).inverse(), inWindow);

function contains(node: ArkNode, inWindow: Point): boolean {
  const { x, y } = localTo(node, inWindow);
  return x >= 0 && y >= 0 && x < node.box.width && y < node.box.height;
}

function hitPath(node: ArkNode, inWindow: Point): ArkNode[] {
  const { visibility, enabled, hitTestBehavior: mode, clip } = node.props;
  const inside = contains(node, inWindow);
  if (visibility || enabled === false || mode === HitTestMode.BLOCK_DESCENDANTS || (clip && !inside))
    return [];
  const self = mode === HitTestMode.None ? [] : [node];
  const children = mode === HitTestMode.Block ? [] : node.box.shown.map(nodeOfBox);
  children.sort((a, b) => (a.props.zIndex ?? 0) - (b.props.zIndex ?? 0));
  for (const child of children.reverse()) {
    const path = hitPath(child, inWindow);
    if (path.length > 0) return [...path, ...self];
  }
  return inside ? self : [];
}

function coordinatesIn(node: ArkNode, inWindow: Point): Partial<Coordinates> {
  const { x, y } = inWindow;
  return { ...localTo(node, inWindow), windowX: x, windowY: y, screenX: x, screenY: y };
}

function bubble(path: ArkNode[], name: string, eventFor: (node: ArkNode) => object): void {
  let stopped = false;
  const stopPropagation = (): void => void (stopped = true);
  for (const node of path) {
    if (stopped) return;
    const target = { area: areaOf(node), id: node.props.id };
    if (!node.disposed) node.dispatch(name, [{ ...eventFor(node), target, stopPropagation }]);
  }
}

export function postInput(
  root: ArkNode | null | undefined,
  event: TouchEvent | MouseEvent,
  origin: 'parent' | 'window',
): boolean {
  if (!root || root.disposed || !event) return false;
  const inWindow = (point: Coordinates): Point => {
    if (origin === 'window') return { x: px2vp(point.windowX), y: px2vp(point.windowY) };
    const inParent = { x: px2vp(point.x), y: px2vp(point.y) };
    return root.parentNode ? mapPoint(matrixInTree(root.parentNode), inParent) : inParent;
  };
  const pressed = presses.get(root) ?? new Map<number, ArkNode[]>();
  presses.set(root, pressed);

  function release(id: number, point: Point): void {
    const clicked = pressed.get(id)?.find((node) => node.props.onClick && contains(node, point));
    pressed.delete(id);
    if (clicked) bubble([clicked], 'onClick', () => ({ ...event, ...coordinatesIn(clicked, point) }));
  }

  if (!('touches' in event)) {
    const point = inWindow(event);
    const path = hitPath(root, point);
    bubble(path, 'onMouse', (node) => ({ ...event, ...coordinatesIn(node, point) }));
    if (event.button === MouseButton.Left && event.action === MouseAction.Press) pressed.set(MOUSE, path);
    if (event.button === MouseButton.Left && event.action === MouseAction.Release) release(MOUSE, point);
    return path.length > 0;
  }

  const [finger] = event.changedTouches?.length ? event.changedTouches : event.touches;
  if (!finger) return false;
  if (event.type === TouchType.Down) pressed.set(finger.id, hitPath(root, inWindow(finger)));
  const path = pressed.get(finger.id) ?? [];
  bubble(path, 'onTouch', (node) => {
    const moved = (touch: Coordinates): object => ({ ...touch, ...coordinatesIn(node, inWindow(touch)) });
    return {
      ...event,
      touches: event.touches.map(moved),
      changedTouches: (event.changedTouches ?? []).map(moved),
    };
  });
  if (event.type === TouchType.Up) release(finger.id, inWindow(finger));
  if (event.type === TouchType.Cancel) pressed.delete(finger.id);
  return path.length > 0;
}
