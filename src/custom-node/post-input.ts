// Delivers events that an app forwards. Content that gets them may be covered or off screen, so
// nodes are hit by their boxes and not through the DOM.
import { areaOf, type Point } from '../node/geometry.ts';
import type { Input, Space } from '../node/gesture/input.ts';
import { PostedContest } from '../node/gesture/posted.ts';
import type { Coordinates, MouseEvent, TouchEvent } from '../node/input/events.ts';
import type { ArkNode } from '../node/node.ts';
import { nodeOfBox } from '../node/painting.ts';
import { HitTestMode, MouseAction, MouseButton, SourceTool, TouchType } from '../values/enums/input.ts';
import { warnUnsupported } from '../values/report.ts';
import { px2vp } from '../values/units.ts';
import { mapPoint, matrixInTree, onScreen } from './transforms.ts';

/** What is under way in one content. */
interface Presses {
  /** By finger: the nodes that it went down on, innermost first. */
  readonly paths: Map<number, ArkNode[]>;
  contest?: PostedContest;
}

const pressesByContent = /* @__PURE__ */ new WeakMap<ArkNode, Presses>();

const TOOLS: Partial<Record<SourceTool, string>> = { [SourceTool.Pen]: 'pen', [SourceTool.MOUSE]: 'mouse' };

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

function coordinatesIn(node: ArkNode, inWindow: Point): Coordinates {
  const { x, y } = inWindow;
  const { x: displayX, y: displayY } = onScreen(node, inWindow);
  return { ...localTo(node, inWindow), windowX: x, windowY: y, screenX: x, screenY: y, displayX, displayY };
}

const WINDOW: Space = { locate: coordinatesIn, contains };

function bubble(path: ArkNode[], name: string, eventFor: (node: ArkNode) => object): void {
  let stopped = false;
  const stopPropagation = (): void => void (stopped = true);
  for (const node of path) {
    if (stopped) return;
    const target = { area: areaOf(node), id: node.props.id };
    if (!node.disposed) node.dispatch(name, [{ ...eventFor(node), target, stopPropagation }]);
  }
}

/** A press, a movement or a release of some contacts, for the gestures. Each has its id and its place in the window. */
function compete(
  presses: Presses,
  type: Input['type'],
  contacts: readonly (Point & { id: number })[],
  event: TouchEvent | MouseEvent,
  competes: boolean,
): void {
  const scrolls = 'touches' in event;
  const tool = TOOLS[event.sourceTool] ?? (scrolls ? 'touch' : 'mouse');
  const pathOf = (id: number): ArkNode[] => presses.paths.get(id) ?? [];
  const path = pathOf(contacts[0].id);
  if (type === 'down' && !presses.contest?.goesOnWith(path)) {
    presses.contest?.abandon();
    presses.contest = new PostedContest(path, {
      space: WINDOW,
      scrolls,
      competes,
      click(node, at) {
        // A control acts on its element's click, which reaches its `onClick` too.
        if (node.takesTaps && node.control) node.control.click();
        else bubble([node], 'onClick', () => ({ ...event, ...coordinatesIn(node, at) }));
      },
    });
  }
  const fingers = contacts.map((contact) => ({ ...contact, tool, nodes: new Set(pathOf(contact.id)) }));
  presses.contest?.handle(type, fingers, new PointerEvent(`pointer${type}`, { pointerType: tool }));
  if (type === 'up') for (const { id } of contacts) presses.paths.delete(id);
}

export function postInput(
  root: ArkNode | null | undefined,
  event: TouchEvent | MouseEvent,
  origin: 'parent' | 'window',
  competes = false,
): boolean {
  if (!root || root.disposed || !event) return false;
  const inWindow = (point: Coordinates): Point => {
    if (origin === 'window') return { x: px2vp(point.windowX), y: px2vp(point.windowY) };
    const inParent = { x: px2vp(point.x), y: px2vp(point.y) };
    return root.parentNode ? mapPoint(matrixInTree(root.parentNode), inParent) : inParent;
  };
  const presses = pressesByContent.get(root) ?? { paths: new Map<number, ArkNode[]>() };
  pressesByContent.set(root, presses);

  if ('getVerticalAxisValue' in event) {
    warnUnsupported('Posting an AxisEvent', root.path);
    return false;
  }
  if (!('touches' in event)) {
    const point = inWindow(event);
    const path = hitPath(root, point);
    bubble(path, 'onMouse', (node) => ({ ...event, ...coordinatesIn(node, point) }));
    const { action, button } = event;
    const type = action === MouseAction.Press ? 'down' : action === MouseAction.Release ? 'up' : 'move';
    if (type === 'down' && button === MouseButton.Left) presses.paths.set(0, path);
    if (type === 'move' || button === MouseButton.Left)
      compete(presses, type, [{ ...point, id: 0 }], event, competes);
    return path.length > 0;
  }

  const changed = event.changedTouches?.length ? event.changedTouches : event.touches;
  if (changed.length === 0) return false;
  const contacts = changed.map((touch) => ({ ...inWindow(touch), id: touch.id }));
  if (event.type === TouchType.Down) for (const at of contacts) presses.paths.set(at.id, hitPath(root, at));
  const path = presses.paths.get(contacts[0].id) ?? [];
  bubble(path, 'onTouch', (node) => {
    const moved = (touch: Coordinates): object => ({ ...touch, ...coordinatesIn(node, inWindow(touch)) });
    return {
      ...event,
      touches: event.touches.map(moved),
      changedTouches: (event.changedTouches ?? []).map(moved),
    };
  });
  if (event.type === TouchType.Cancel) {
    presses.paths.clear();
    presses.contest?.cancel();
  } else {
    const type = event.type === TouchType.Down ? 'down' : event.type === TouchType.Up ? 'up' : 'move';
    compete(presses, type, contacts, event, competes);
  }
  return path.length > 0;
}
