// What `UIContext.getUIObserver()` gives. `@ohos.arkui.observer` is another way to the same one.
import { effect, untracked } from '@preact/signals-core';
import type { Page as Sheet } from '../builtin/navigation/page.ts';
import type { NavBar, NavigationOperation } from '../builtin/navigation/path-stack.ts';
import type { ScrollableNode } from '../builtin/scroll/scrollable-node.ts';
import type { TabsNode } from '../builtin/tabs/tabs-node.ts';
import { X } from '../layout/constraint.ts';
import { observeFrames, requestFrame, stopObservingFrames, type TreeObserver } from '../node/frame.ts';
import type { ArkNode } from '../node/node.ts';
import { witnesses } from '../node/witnesses.ts';
import * as missing from '../sdk/missing.generated.ts';
import { Axis } from '../values/enums/layout.ts';
import { density } from '../values/environment.ts';
import { parseText } from '../values/parse.ts';
import { warnUnsupported } from '../values/report.ts';
import type { ResourceStr } from '../values/resource.ts';
import { addStandIns } from '../values/stand-ins.ts';
import type { Page } from '../view/router/page.ts';
import { uiContextOf, type UIContext } from '../view/ui-context.ts';
import { guarded, type Callback } from './callbacks.ts';
import {
  destinationInfo,
  destinationStateAt,
  navigationAround,
  routerPageInfo,
  type NavDestinationInfo,
  type RouterPageInfo,
} from './router/infos.ts';

export enum ScrollEventType {
  SCROLL_START = 0,
  SCROLL_STOP = 1,
}

export enum TabContentState {
  ON_SHOW = 0,
  ON_HIDE = 1,
}

export class DensityInfo {
  declare readonly context: UIContext;
  declare readonly density: number;
}

export interface ScrollEventInfo {
  id: string;
  uniqueId: number;
  scrollEvent: ScrollEventType;
  offset: number;
  axis: Axis;
}

export interface TabContentInfo {
  tabContentId: string;
  tabContentUniqueId: number;
  state: TabContentState;
  index: number;
  /** The page that was in view before, when one comes into view. */
  lastIndex?: number;
  /** Of the Tabs. */
  id: string;
  uniqueId: number;
}

export interface NavDestinationSwitchInfo {
  context: UIContext;
  from: NavDestinationInfo | NavBar;
  to: NavDestinationInfo | NavBar;
  operation: NavigationOperation;
}

interface Events {
  didLayout: void;
  willDraw: void;
  densityUpdate: DensityInfo;
  navDestinationUpdate: NavDestinationInfo;
  navDestinationUpdateByUniqueId: NavDestinationInfo;
  navDestinationSwitch: NavDestinationSwitchInfo;
  routerPageUpdate: RouterPageInfo;
  scrollEvent: ScrollEventInfo;
  tabContentUpdate: TabContentInfo;
  /** The same, and also for the page that a Tabs shows first. */
  tabChange: TabContentInfo;
}

const TYPES = `didLayout willDraw densityUpdate navDestinationUpdate navDestinationUpdateByUniqueId navDestinationSwitch
  routerPageUpdate scrollEvent tabContentUpdate tabChange`;

/** Picks the one component to hear of: by its `id`, or by its unique id. */
type Filter = { navigationId: ResourceStr } | { id: string } | number;

export interface UIObserver {
  on<Type extends keyof Events>(type: Type, callback: Callback<Events[Type]>): void;
  on<Type extends keyof Events>(type: Type, filter: Filter, callback: Callback<Events[Type]>): void;
  off<Type extends keyof Events>(type: Type, callback?: Callback<Events[Type]>): void;
  off<Type extends keyof Events>(type: Type, filter: Filter, callback?: Callback<Events[Type]>): void;
}

interface Listener {
  readonly type: string;
  readonly key: string | number | undefined;
  readonly callback: Callback<unknown> | undefined;
}

let listeners: Listener[] = [];

/** A context among the arguments is passed over, since a page has one window. */
function listenerOf(type: string, args: unknown[]): Listener {
  const keys = args.map((arg) => {
    const { navigationId, id } = Object(arg) as { navigationId?: ResourceStr; id?: string };
    return typeof arg === 'number' ? arg : parseText(navigationId ?? id);
  });
  const callback = args.find((arg) => typeof arg === 'function') as Listener['callback'];
  return { type, key: keys.find((key) => key !== undefined), callback };
}

function emit<Type extends keyof Events>(
  type: Type,
  about: ArkNode | undefined,
  info: () => Events[Type],
): void {
  for (const { type: wanted, key, callback } of listeners) {
    if (wanted !== type || ![undefined, about?.props.id, about?.uniqueId].includes(key)) continue;
    guarded(`UIObserver.on('${type}')`, () => callback?.(info()));
  }
}

const HAPPENINGS: Record<string, (subject: never, ...details: never[]) => void> = {
  destination(page: Sheet, event: string) {
    if (destinationStateAt(event) === undefined) return;
    for (const type of ['navDestinationUpdate', 'navDestinationUpdateByUniqueId'] as const)
      emit(type, navigationAround(page), () => destinationInfo(page, event));
  },
  switch(
    navigation: ArkNode,
    from: Sheet | undefined,
    to: Sheet | undefined,
    operation: NavigationOperation,
  ) {
    emit('navDestinationSwitch', navigation, () => ({
      context: uiContextOf(null),
      from: from ? destinationInfo(from, 'onHidden') : 'navBar',
      to: to ? destinationInfo(to, 'onShown') : 'navBar',
      operation,
    }));
  },
  page: (page: Page) => emit('routerPageUpdate', undefined, () => routerPageInfo(page)),
  scroll(node: ScrollableNode, hasStopped: boolean) {
    emit('scrollEvent', node, () => ({
      id: node.props.id ?? '',
      uniqueId: node.uniqueId,
      scrollEvent: hasStopped ? ScrollEventType.SCROLL_STOP : ScrollEventType.SCROLL_START,
      offset: node.shownOffset - node.origin,
      axis: node.axis === X ? Axis.Horizontal : Axis.Vertical,
    }));
  },
  tab(tabs: TabsNode, hidden: TabsNode['pages'][number] | undefined, shown: typeof hidden) {
    for (const page of [hidden, shown]) {
      if (!page) continue;
      const info = (): TabContentInfo => ({
        tabContentId: page.props.id ?? '',
        tabContentUniqueId: page.uniqueId,
        state: page === shown ? TabContentState.ON_SHOW : TabContentState.ON_HIDE,
        index: tabs.pages.indexOf(page),
        ...(hidden && page === shown && { lastIndex: tabs.pages.indexOf(hidden) }),
        id: tabs.props.id ?? '',
        uniqueId: tabs.uniqueId,
      });
      if (hidden) emit('tabContentUpdate', tabs, info);
      emit('tabChange', tabs, info);
    }
  },
};

const frames: TreeObserver = {
  beforeLayout() {},
  afterPaint() {
    emit('didLayout', undefined, () => {});
    emit('willDraw', undefined, () => {});
  },
};

const isOfFrames = ({ type }: Listener): boolean => type === 'didLayout' || type === 'willDraw';

function on(type: string, ...args: unknown[]): void {
  const listener = listenerOf(type, args);
  if (!TYPES.split(/\s+/).includes(type)) return warnUnsupported(`UIObserver.on('${type}')`);
  if (listener.callback) off(type, ...args);
  listeners = [...listeners, listener];
  if (!isOfFrames(listener)) return;
  observeFrames(frames);
  // On a device the event that adds a listener draws a frame too.
  requestFrame();
}

function off(type: string, ...args: unknown[]): void {
  const { key, callback } = listenerOf(type, args);
  listeners = listeners.filter(
    (each) => each.type !== type || each.key !== key || (callback && each.callback !== callback),
  );
  if (!listeners.some(isOfFrames)) stopObservingFrames(frames);
}

function createObserver(): UIObserver {
  let known = density.peek();
  effect(() => {
    if (density.value === known) return;
    known = density.value;
    const info = () => Object.assign(new DensityInfo(), { context: uiContextOf(null), density: known });
    untracked(() => emit('densityUpdate', undefined, info));
  });
  witnesses.add((happening, ...about) => HAPPENINGS[happening](...(about as [never])));
  const observer: UIObserver = { on, off };
  return addStandIns(observer, missing.UIObserver);
}

let observer: UIObserver | undefined;

export const getUIObserver = (): UIObserver => (observer ??= createObserver());
