// What the queries and the UI observer say about a destination and a router page. It imports no component.
import type { NavDestinationMode } from '../../builtin/navigation/destination.ts';
import type { NavigationNode } from '../../builtin/navigation/navigation.ts';
import type { Page as Sheet } from '../../builtin/navigation/page.ts';
import type { NavPathStack } from '../../builtin/navigation/path-stack.ts';
import { navigations } from '../../builtin/navigation/registry.ts';
import { paintedSize, type Size } from '../../node/geometry.ts';
import type { TreeNode } from '../../node/tree.ts';
import type { Page } from '../../view/router/page.ts';
import { uiContextOf, type UIContext } from '../../view/ui-context.ts';
import { manifest } from '../ability/manifest.ts';

export enum NavDestinationState {
  ON_SHOWN = 0,
  ON_HIDDEN = 1,
  ON_APPEAR = 2,
  ON_DISAPPEAR = 3,
  ON_WILL_SHOW = 4,
  ON_WILL_HIDE = 5,
  ON_WILL_APPEAR = 6,
  ON_WILL_DISAPPEAR = 7,
  ON_ACTIVE = 8,
  ON_INACTIVE = 9,
  ON_BACKPRESS = 100,
}

export enum RouterPageState {
  ABOUT_TO_APPEAR = 0,
  ABOUT_TO_DISAPPEAR = 1,
  ON_PAGE_SHOW = 2,
  ON_PAGE_HIDE = 3,
  ON_BACK_PRESS = 4,
}

export interface NavigationInfo {
  /** The Navigation's `id`, or '' if it has none. */
  navigationId: string;
  pathStack: NavPathStack;
  uniqueId: number;
}

export interface NavDestinationInfo {
  navigationId: string;
  navDestinationId: string;
  name: string;
  param: unknown;
  /** Its place in the stack, from 0. */
  index: number;
  mode: NavDestinationMode;
  state: NavDestinationState;
  uniqueId: number | undefined;
  size: Size | undefined;
}

export class RouterPageInfo {
  declare context: UIContext;
  /** Its place in the stack, from 1. */
  declare index: number;
  declare name: string;
  declare path: string;
  declare pageId: string;
  declare state: RouterPageState;
  declare size: Size;
}

/** In the order of `NavDestinationState`. */
const DESTINATION_EVENTS = `onShown onHidden onAppear onDisAppear onWillShow onWillHide onWillAppear onWillDisappear
  onActive onInactive`;

export function destinationStateAt(event: string): NavDestinationState | undefined {
  const state = DESTINATION_EVENTS.split(/\s+/).indexOf(event);
  return event === 'onBackPressed' ? NavDestinationState.ON_BACKPRESS : state < 0 ? undefined : state;
}

export function navigationAround(node: TreeNode | null): NavigationNode | undefined {
  if (!node) return undefined;
  return navigations.has(node as NavigationNode) ? (node as NavigationNode) : navigationAround(node.parent);
}

export function navigationInfo(navigation: NavigationNode | undefined): NavigationInfo | undefined {
  return (
    navigation && {
      navigationId: navigation.props.id ?? '',
      pathStack: navigation.stack,
      uniqueId: navigation.uniqueId,
    }
  );
}

export function destinationInfo(page: Sheet, event = page.phase): NavDestinationInfo {
  const { pathInfo, navDestinationId, mode } = page.context;
  const { destination } = page;
  return {
    navigationId: navigationAround(page)?.props.id ?? '',
    navDestinationId,
    name: pathInfo.name,
    param: pathInfo.param,
    index: page.shownIndex,
    mode,
    state: destinationStateAt(event) as NavDestinationState,
    uniqueId: destination?.uniqueId,
    size: destination && paintedSize(destination),
  };
}

export function routerPageInfo(
  { destination: { url }, index, id, state }: Page,
  context = uiContextOf(null),
): RouterPageInfo {
  const { moduleName } = manifest.info;
  return Object.assign(new RouterPageInfo(), {
    context,
    index: index + 1,
    name: url,
    path: moduleName ? `${moduleName}/src/main/ets/${url}` : url,
    pageId: String(id),
    state: RouterPageState[state],
    size: { width: innerWidth, height: innerHeight },
  });
}
