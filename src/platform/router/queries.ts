// What a component can ask about the router page, the Navigation and the destination that it is in.
import { destinationIn, Page } from '../../builtin/navigation/page.ts';
import type { DestinationNode } from '../../builtin/navigation/destination.ts';
import { isDestination } from '../../builtin/navigation/scaffold.ts';
import { findByUniqueId } from '../../custom-node/search.ts';
import { ArkNode } from '../../node/node.ts';
import { roots } from '../../node/screen.ts';
import type { TreeNode } from '../../node/tree.ts';
import { ComponentNode, nodeOf } from '../../view/component/component-node.ts';
import type { View } from '../../view/component/view.ts';
import { pages } from '../../view/router/stack.ts';
import {
  destinationInfo,
  navigationAround,
  navigationInfo,
  routerPageInfo,
  type NavDestinationInfo,
  type NavigationInfo,
  type RouterPageInfo,
} from './infos.ts';

export interface Queries {
  /** The NavDestination around the component or, with `isInner`, the first one in it. */
  queryNavDestinationInfo(isInner?: boolean): NavDestinationInfo | undefined;
  queryNavigationInfo(): NavigationInfo | undefined;
  /** Undefined where the component was mounted by hand, with no router. */
  queryRouterPageInfo(): RouterPageInfo | undefined;
}

/** The node and those that show it, the nearest first. */
function lineOf(node: TreeNode | null | undefined): TreeNode[] {
  return node ? [node, ...lineOf(node.parent)] : [];
}

function destinationAround(node: TreeNode | undefined): DestinationNode | undefined {
  const found = lineOf(node).find((above) => above instanceof ArkNode && isDestination(above));
  return found as DestinationNode | undefined;
}

function infoOf(destination: DestinationNode | undefined): NavDestinationInfo | undefined {
  return destination?.page instanceof Page ? destinationInfo(destination.page) : undefined;
}

function pageInfoAround(node: TreeNode | undefined): RouterPageInfo | undefined {
  const root = lineOf(node).findLast((above) => above instanceof ComponentNode);
  // A page learns which view is its own only once that has been built.
  const page = pages.findLast(({ view, destination }) =>
    view ? view === root?.view : root?.view instanceof destination.type,
  );
  return page && routerPageInfo(page, root?.view?.getUIContext());
}

export const queries: Queries & ThisType<View> = {
  queryNavDestinationInfo(isInner) {
    return infoOf((isInner ? destinationIn : destinationAround)(nodeOf(this)));
  },

  queryNavigationInfo() {
    return navigationInfo(navigationAround(nodeOf(this)));
  },

  queryRouterPageInfo() {
    return pageInfoAround(nodeOf(this));
  },
};

export function getNavigationInfoByUniqueId(id: number): NavigationInfo | undefined {
  return navigationInfo(navigationAround(findByUniqueId(roots, id) ?? null));
}

export function getPageInfoByUniqueId(id: number): {
  routerPageInfo?: RouterPageInfo;
  navDestinationInfo?: NavDestinationInfo;
} {
  const node = findByUniqueId(roots, id);
  return { routerPageInfo: pageInfoAround(node), navDestinationInfo: infoOf(destinationAround(node)) };
}
