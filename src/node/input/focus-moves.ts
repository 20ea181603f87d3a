// Moves the focus by key where ArkUI's rules are not the browser's: arrow keys, scopes, `nextFocus` and `tabStop`.
import { FocusPriority } from '../../values/enums/input.ts';
import type { ArkNode } from '../node.ts';
import { findNode, rootOf, walk } from '../screen.ts';
import { nodeAround, withAncestors } from './hit-path.ts';
import { focusNode } from './semantics.ts';

const ARROWS = { ArrowUp: 'up', ArrowDown: 'down', ArrowLeft: 'left', ArrowRight: 'right' } as const;
type Heading = (typeof ARROWS)[keyof typeof ARROWS];

/** These have their own use for the arrow keys. A one-line field has none for Up and Down. */
const TAKES_ARROWS =
  'textarea,select,[type=range],[type=radio],[type=number],[contenteditable],.ark-viewport,[role=slider]';
/** A step aside costs this many steps ahead. */
const ASIDE = 4;

/** The node that last had the focus in each scope. */
const remembered = new WeakMap<ArkNode, ArkNode>();
let isTabbing = false;

export function isReachable(element: Element): boolean {
  const modal = [...document.querySelectorAll(':modal')].at(-1);
  const isBehind = modal && element.getRootNode() === document && !modal.contains(element);
  return !isBehind && !element.closest('[inert]') && element.checkVisibility({ visibilityProperty: true });
}

function stopsIn(top: ArkNode): ArkNode[] {
  const found: ArkNode[] = [];
  walk(top, (node) => {
    const { control } = node;
    if (control && control.tabIndex >= 0 && !control.matches(':disabled') && isReachable(control))
      found.push(node);
  });
  return found;
}

const isScope = ({ props }: ArkNode): boolean =>
  props.focusScopeId !== undefined || (props.tabIndex ?? 0) > 0;

/** Where the focus goes as it comes into a scope, if that is not simply where it arrived. */
function entryOf(scope: ArkNode): ArkNode | undefined {
  const stops = stopsIn(scope);
  const { id, isGroup } = scope.props.focusScopeId ?? {};
  const ranked = (wanted: FocusPriority): ArkNode | undefined =>
    stops.find(
      ({ props: { focusScopePriority: given } }) => given?.scope === id && given?.priority === wanted,
    );
  const last = stops.find((node) => node === remembered.get(scope));
  const first = remembered.has(scope) ? undefined : stops.find((node) => node.props.groupDefaultFocus);
  return (
    ranked(FocusPriority.PREVIOUS) ?? (isGroup ? last : undefined) ?? ranked(FocusPriority.PRIOR) ?? first
  );
}

/** The node to focus in place of `to`, on the way from `from`. */
function arrivalAt(to: ArkNode, from: ArkNode | undefined): ArkNode {
  const left = withAncestors(from);
  const entered = withAncestors(to).filter((node) => !left.includes(node));
  const [stop, scope] = [entered.findLast((node) => node.props.tabStop), entered.findLast(isScope)];
  return stop ?? (scope && entryOf(scope)) ?? to;
}

function nearest(from: ArkNode, heading: Heading, within: ArkNode): ArkNode | undefined {
  const own = (from.element as Element).getBoundingClientRect();
  const around = withAncestors(from);
  const costOf = (node: ArkNode): number => {
    const { left, right, top, bottom } = (node.element as Element).getBoundingClientRect();
    const ahead = {
      up: own.top - bottom,
      down: top - own.bottom,
      left: own.left - right,
      right: left - own.right,
    }[heading];
    const [start, end, ownStart, ownEnd] = /up|down/.test(heading)
      ? [left, right, own.left, own.right]
      : [top, bottom, own.top, own.bottom];
    const gap = Math.max(start - ownEnd, ownStart - end);
    // Left and Right stay in their row.
    if (ahead < -1 || (gap >= 0 && /left|right/.test(heading))) return Infinity;
    return ahead + ASIDE * Math.max(0, gap) + Math.abs(start + end - ownStart - ownEnd) / 1000;
  };
  const costs = stopsIn(within).flatMap((node) =>
    around.includes(node) ? [] : { node, cost: costOf(node) },
  );
  return costs.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)[0]?.node;
}

function namedNext(chain: readonly ArkNode[], way: Heading | 'forward' | 'backward'): ArkNode | undefined {
  const id = chain.map(({ props }) => props.nextFocus?.[way]).find(Boolean);
  return id
    ? findNode(({ props, element }) => props.id === id && !!element && isReachable(element))
    : undefined;
}

function arrowTarget(chain: readonly ArkNode[], heading: Heading): ArkNode | undefined {
  const [from] = chain;
  const fence = chain.find(({ props }, at) => (at > 0 && props.tabStop) || props.focusScopeId?.isGroup);
  const inside = fence && nearest(from, heading, fence);
  if (inside) return inside;
  // Outside a group, a web app's arrow keys scroll the page.
  const mayLeave = fence ? !fence.props.tabStop && fence.props.focusScopeId?.arrowStepOut : from.isArkTS;
  return mayLeave ? nearest(from, heading, rootOf(from) as ArkNode) : undefined;
}

/** Takes what Tab must pass out of its order, for this one press. */
function prepareTab(chain: readonly ArkNode[]): void {
  const passed = new Set<ArkNode>();
  const group = chain.findLast(({ props }) => props.focusScopeId?.isGroup);
  if (group) for (const node of stopsIn(group)) passed.add(node);
  if (chain[0]?.props.tabStop) for (const node of stopsIn(chain[0])) passed.add(node);
  passed.delete(chain[0]);
  const before = [...passed].map(
    ({ control }) => [control as HTMLElement, control?.getAttribute('tabindex')] as const,
  );
  for (const [control] of before) control.tabIndex = -1;
  isTabbing = true;
  const restore = (): void => {
    isTabbing = false;
    for (const [control, order] of before.splice(0))
      if (order === null) control.removeAttribute('tabindex');
      else control.setAttribute('tabindex', order as string);
  };
  addEventListener('keyup', restore, { once: true, capture: true });
  setTimeout(restore);
}

function targetFor(event: KeyboardEvent, chain: readonly ArkNode[]): ArkNode | undefined {
  const [from] = chain;
  const element = event.composedPath()[0] as Element;
  const heading = ARROWS[event.key as keyof typeof ARROWS] as Heading | undefined;
  if (event.key === 'Tab') return namedNext(chain, event.shiftKey ? 'backward' : 'forward');
  if (event.key === 'Escape') return chain.slice(1).find((node) => node.props.tabStop);
  if (event.key === 'Enter' && from?.props.tabStop)
    return entryOf(from) ?? stopsIn(from).find((node) => node !== from);
  if (!heading || !from || event.shiftKey || element.matches(TAKES_ARROWS)) return undefined;
  if (element.matches(':read-write') && /left|right/.test(heading)) return undefined;
  const found =
    namedNext(chain, heading) ?? (from.control === element ? arrowTarget(chain, heading) : undefined);
  return found && arrivalAt(found, from);
}

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || event.ctrlKey || event.altKey || event.metaKey) return;
  const [element] = event.composedPath();
  const chain = withAncestors(element instanceof Element ? nodeAround(element) : undefined);
  const target = targetFor(event, chain);
  if (target && focusNode(target)) event.preventDefault();
  else if (event.key === 'Tab') prepareTab(chain);
}

function onFocus(event: FocusEvent): void {
  const node = nodeAround(event.composedPath()[0] as Element);
  const arrival =
    node && isTabbing ? arrivalAt(node, nodeAround(event.relatedTarget as Element | null)) : node;
  isTabbing = false;
  if (arrival && arrival !== node) return void focusNode(arrival);
  for (const scope of withAncestors(node)) if (isScope(scope)) remembered.set(scope, node as ArkNode);
}

/** On the document, so that it comes before the keys that scroll the page. */
export function attach(): void {
  document.addEventListener('keydown', onKey);
  document.addEventListener('focusin', onFocus, true);
}
