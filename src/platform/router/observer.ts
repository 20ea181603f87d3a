// @ohos.arkui.observer
import { getUIObserver, type UIObserver } from '../ui-observer.ts';

export { DensityInfo, ScrollEventType, TabContentState } from '../ui-observer.ts';
export type { NavDestinationSwitchInfo, ScrollEventInfo, TabContentInfo } from '../ui-observer.ts';
export { NavDestinationState, RouterPageInfo, RouterPageState } from './infos.ts';
export type { NavDestinationInfo, NavigationInfo } from './infos.ts';

type Type = Parameters<UIObserver['on']>[0];

/** After the type come a context or a filter, where the event takes them, and the callback. */
export function on(type: Type, ...args: unknown[]): void {
  Reflect.apply(getUIObserver().on, undefined, [type, ...args]);
}

export function off(type: Type, ...args: unknown[]): void {
  Reflect.apply(getUIObserver().off, undefined, [type, ...args]);
}
