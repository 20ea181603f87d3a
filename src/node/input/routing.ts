// The DOM gives a press one line of receivers, and ArkUI may give it others. Here those that the DOM would
// miss are told, and those that it would tell wrongly are left out.
import { HitTestMode } from '../../values/enums/input.ts';
import { beginPress, listenForGestures } from '../gesture/contest.ts';
import { PostedScroll } from '../gesture/posted.ts';
import type { ArkNode } from '../node.ts';
import { nodeOfElement } from '../painting.ts';
import { rootOf } from '../screen.ts';
import { receivers } from './events.ts';
import { elementsAt, hitPath, nodeAround } from './hit-path.ts';
import { clicks, emitHover, emitMouse } from './pointer.ts';
import { tellOfFingers, tellOfMouse } from './touch.ts';

interface Route {
  /** Innermost first. */
  readonly nodes: readonly ArkNode[];
  /** The nodes that the DOM's event passes. */
  readonly natural: readonly ArkNode[];
  /** The elements of `nodes`, each after the parts of it that were hit, and then what is around the tree. */
  readonly elements: readonly Element[];
  /** The node that keeps all input to itself until the last finger is up. */
  readonly monopolist: ArkNode | undefined;
}

const routed = new Set<ArkNode>();
/** The route of the last pointer to go down, for the touch event and the click that follow it. */
let latest: Route | undefined;
const fingers = new Map<number, Route>();
let hovered: ArkNode[] = [];

const isTransparent = (node: ArkNode): boolean => node.props.hitTestBehavior === HitTestMode.Transparent;
const nodesOn = (event: Event): ArkNode[] =>
  event.composedPath().flatMap((step) => nodeOfElement(step) ?? []);
const missed = ({ nodes, natural }: Route): ArkNode[] => nodes.filter((node) => !natural.includes(node));
const spurned = ({ nodes, natural }: Route): ArkNode[] => natural.filter((node) => !nodes.includes(node));

function covers({ element }: ArkNode, { clientX: x, clientY: y }: MouseEvent): boolean {
  const box = element?.getBoundingClientRect();
  return box !== undefined && x >= box.left && x < box.right && y >= box.top && y < box.bottom;
}

/** With the transparent nodes, which the browser is told to look through. */
function stackAt(event: MouseEvent, near: readonly ArkNode[]): Element[] {
  const hidden = near.flatMap(({ element }) => (element?.dataset.arkHit === 'through' ? element : []));
  for (const element of hidden) element.dataset.arkHit = '';
  const stack = elementsAt(event.clientX, event.clientY);
  for (const element of hidden) element.dataset.arkHit = 'through';
  return stack;
}

/** The first node to respond decides: a control does so as it is pressed, and a gesture only later. */
function shareOut(path: ArkNode[]): [nodes: ArkNode[], monopolist?: ArkNode] {
  const holder = [...fingers.values()].find((route) => route.monopolist)?.monopolist;
  const monopolizes = (node: ArkNode): boolean => node.props.monopolizeEvents === true;
  const first = holder ?? path.find((node) => node.props.onTouch ?? node.isNativeControl);
  if (!first) return [path, path.find(monopolizes)];
  if (monopolizes(first)) return [path.filter((node) => node === first), first];
  return [path.filter((node) => !monopolizes(node))];
}

function routeOf(event: PointerEvent): Route | undefined {
  const natural = nodesOn(event);
  const near = [...routed].filter((node) => natural.includes(node) || covers(node, event));
  const root = natural[0] && rootOf(natural[0]);
  const isHeld = [...fingers.values()].some((route) => route.monopolist);
  if (!root?.element || !(isHeld || near.some((node) => rootOf(node) === root))) return undefined;
  const stack = stackAt(event, near);
  const under = [...stack.flatMap((element) => nodeAround(element) ?? []), natural[0]];
  const [own, monopolist] = shareOut(hitPath(root, under, event));
  const steps = event.composedPath().filter((step) => step instanceof Element);
  const outside = steps.slice(steps.indexOf(root.element) + 1);
  const partsOf = (node: ArkNode): Element[] => {
    const viewport = node.scrollOffset && node.container?.parentElement;
    const hit = stack.filter((each) => each !== node.element && nodeAround(each) === node);
    return [...new Set([...hit, ...(viewport ? [viewport] : [])])];
  };
  return {
    nodes: [...own, ...outside.flatMap((element) => nodeOfElement(element) ?? [])],
    natural,
    elements: [...own.flatMap((node) => [...partsOf(node), node.element as Element]), ...outside],
    monopolist,
  };
}

function press(event: PointerEvent | TouchEvent, route: Route): void {
  const natural = event.composedPath();
  const byTouch = event.type === 'touchstart';
  // The browser scrolls only what it hit itself.
  beginPress(event, route.elements, (element) =>
    byTouch && !natural.includes(element) ? new PostedScroll(element) : undefined,
  );
}

function onPointerDown(event: PointerEvent): void {
  const route = (latest = routeOf(event));
  if (!route) return;
  receivers.set(event, route.nodes);
  for (const node of missed(route)) {
    emitMouse(node, event);
    tellOfMouse(node, event);
  }
  press(event, route);
}

function followFingers(event: TouchEvent): void {
  const changed = [...event.changedTouches];
  for (const route of new Set(changed.flatMap(({ identifier }) => fingers.get(identifier) ?? []))) {
    receivers.set(event, route.nodes);
    for (const node of missed(route))
      tellOfFingers(node, event, ({ identifier }) => fingers.get(identifier)?.nodes.includes(node) === true);
    if (event.type === 'touchstart') press(event, route);
    const wouldScroll = spurned(route).some((node) => node.scrollOffset);
    if (event.type === 'touchmove' && event.cancelable && wouldScroll) event.preventDefault();
  }
  if (/end|cancel/.test(event.type)) for (const { identifier } of changed) fingers.delete(identifier);
}

function onTouchStart(event: TouchEvent): void {
  const down = [...event.touches].map(({ identifier }) => identifier);
  for (const identifier of fingers.keys()) if (!down.includes(identifier)) fingers.delete(identifier);
  if (!latest) return;
  for (const { identifier } of event.changedTouches) fingers.set(identifier, latest);
  // They stay with their target, even once it is removed.
  for (const type of ['touchmove', 'touchend', 'touchcancel'])
    event.composedPath()[0].addEventListener(type, followFingers as EventListener, { passive: false });
  followFingers(event);
}

/** A field that was left out must not get the focus. */
function onMouseDown(event: MouseEvent): void {
  if (latest && spurned(latest).some((node) => node.isNativeControl)) event.preventDefault();
}

/** On the document, so that gestures, which listen on the window, have had their say. */
function onClick(event: PointerEvent): void {
  const route = latest;
  if (!route || event.detail === 0) return;
  latest = undefined;
  receivers.set(event, route.nodes);
  const takesClicks = (node: ArkNode): boolean => Boolean(node.props.onClick ?? node.href ?? node.takesTaps);
  const [winner, usual] = [route.nodes.find(takesClicks), route.natural.find(takesClicks)];
  if (winner === usual || clicks.isStopped(event)) return;
  if (usual?.takesTaps || usual?.href) {
    event.stopPropagation();
    event.preventDefault();
  } else if (winner && route.natural.includes(winner) && usual && !route.nodes.includes(usual)) return;
  clicks.stop(event);
  const { clientX, clientY, pointerType, ctrlKey, shiftKey, altKey, metaKey } = event;
  const init = { clientX, clientY, pointerType, ctrlKey, shiftKey, altKey, metaKey, cancelable: true };
  winner?.element?.dispatchEvent(new PointerEvent('click', init));
}

/** The mouse over a transparent node, which the browser does not see. */
function onPointerMove(event: PointerEvent): void {
  if (event.pointerType === 'touch') return;
  const listens = (node: ArkNode): boolean => Boolean(node.props.onHover ?? node.props.onMouse);
  const near = [...routed].filter((node) => isTransparent(node) && listens(node) && covers(node, event));
  const stack = near.length > 0 && event.type !== 'pointerleave' ? stackAt(event, near) : [];
  const above = stack.slice(0, stack.indexOf(event.composedPath()[0] as Element));
  const natural = nodesOn(event);
  const before = hovered;
  hovered = near.filter((node) => above.includes(node.element as Element) || natural.includes(node));
  for (const node of before) if (!hovered.includes(node)) emitHover(node, event, false);
  for (const node of hovered) {
    if (!before.includes(node)) emitHover(node, event, true);
    if (!natural.includes(node)) emitMouse(node, event);
  }
}

function listen(): void {
  addEventListener('pointerdown', onPointerDown, true);
  addEventListener('touchstart', onTouchStart, { capture: true, passive: true });
  addEventListener('mousedown', onMouseDown, true);
  for (const type of ['pointermove', 'pointerup'] as const) addEventListener(type, onPointerMove, true);
  document.documentElement.addEventListener('pointerleave', onPointerMove);
  document.addEventListener('click', onClick as EventListener, true);
}

export function attach(node: ArkNode, element: HTMLElement): void {
  if (routed.has(node)) return;
  routed.add(node);
  node.onDispose(() => void routed.delete(node));
  // A touch can be kept from scrolling only where a listener was before it began.
  listenForGestures(isTransparent(node) ? (node.parentNode?.element ?? element) : element);
  listen();
}
