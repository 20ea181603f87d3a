// What a component can ask about the router page, the Navigation and the destination that it is in.
import type { DestinationNode, NavDestinationMode } from '../../builtin/navigation/destination.ts';
import { NavigationNode } from '../../builtin/navigation/navigation.ts';
import { destinationIn, Page } from '../../builtin/navigation/page.ts';
import type { NavPathStack } from '../../builtin/navigation/path-stack.ts';
import { isDestination } from '../../builtin/navigation/scaffold.ts';
import { ArkNode } from '../../node/node.ts';
import type { TreeNode } from '../../node/tree.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { ComponentNode, nodeOf } from '../../view/component/component-node.ts';
import type { View } from '../../view/component/view.ts';
import { pages } from '../../view/router/stack.ts';
import type { UIContext } from '../../view/ui-context.ts';
import { manifest } from '../ability/manifest.ts';

interface NavigationInfo {
  /** The Navigation's `id`, or '' if it has none. */
  navigationId: string;
  pathStack: NavPathStack;
  uniqueId: number;
}

interface NavDestinationInfo {
  navigationId: string;
  navDestinationId: string;
  name: string;
  param: unknown;
  /** Its place in the stack, from 0. */
  index: number;
  mode: NavDestinationMode;
  /** A value of the SDK's `NavDestinationState`. */
  state: number;
  uniqueId: number;
}

interface RouterPageInfo {
  context: UIContext;
  /** Its place in the stack, from 1. */
  index: number;
  name: string;
  path: string;
  pageId: string;
  /** A value of the SDK's `RouterPageState`. */
  state: number;
}

export interface Queries {
  /** The NavDestination around the component or, with `isInner`, the first one in it. */
  queryNavDestinationInfo(isInner?: boolean): NavDestinationInfo | undefined;
  queryNavigationInfo(): NavigationInfo | undefined;
  /** Undefined where the component was mounted by hand, with no router. */
  queryRouterPageInfo(): RouterPageInfo | undefined;
}

const DESTINATION_STATES: Record<string, number> = {
  onShown: 0,
  onHidden: 1,
  onWillShow: 4,
  onWillHide: 5,
  onWillAppear: 6,
  onWillDisappear: 7,
  onActive: 8,
  onInactive: 9,
};
const [ABOUT_TO_APPEAR, PAGE_SHOWN, PAGE_HIDDEN] = [0, 2, 3];

/** The node and those that show it, the nearest first. */
function lineOf(node: TreeNode | null): TreeNode[] {
  return node ? [node, ...lineOf(node.parent)] : [];
}

const navigationAround = (node: TreeNode): NavigationNode | undefined =>
  lineOf(node).find((above) => above instanceof NavigationNode);

function destinationAround(node: TreeNode): DestinationNode | undefined {
  const found = lineOf(node).find((above) => above instanceof ArkNode && isDestination(above));
  return found as DestinationNode | undefined;
}

export const queries: Queries & ThisType<View> = {
  queryNavDestinationInfo(isInner) {
    const destination = (isInner ? destinationIn : destinationAround)(nodeOf(this));
    const page = destination?.page;
    if (!destination || !(page instanceof Page)) return undefined;
    const { pathInfo, navDestinationId, mode } = page.context;
    const info: NavDestinationInfo = {
      navigationId: navigationAround(page)?.props.id ?? '',
      navDestinationId,
      name: pathInfo.name,
      param: pathInfo.param,
      index: page.index,
      mode,
      state: DESTINATION_STATES[page.phase],
      uniqueId: destination.uniqueId,
    };
    return addStandIns(info, missing.observer_NavDestinationInfo);
  },

  queryNavigationInfo() {
    const navigation = navigationAround(nodeOf(this));
    if (!navigation) return undefined;
    return {
      navigationId: navigation.props.id ?? '',
      pathStack: navigation.stack,
      uniqueId: navigation.uniqueId,
    };
  },

  queryRouterPageInfo() {
    const root = lineOf(nodeOf(this)).findLast((node) => node instanceof ComponentNode);
    // A page learns which view is its own only once that has been built.
    const index = pages.findIndex(({ view, destination }) =>
      view ? view === root?.view : root?.view instanceof destination.type,
    );
    if (!root || index < 0) return undefined;
    const { view, isActive, destination } = pages[index];
    const { moduleName } = manifest.info;
    const info: RouterPageInfo = {
      context: this.getUIContext(),
      index: index + 1,
      name: destination.url,
      path: moduleName ? `${moduleName}/src/main/ets/${destination.url}` : destination.url,
      pageId: String(root.id),
      state: !view ? ABOUT_TO_APPEAR : isActive ? PAGE_SHOWN : PAGE_HIDDEN,
    };
    return addStandIns(info, missing.observer_RouterPageInfo);
  },
};
