// An enum does not know its own name, and a device prints it.
import { NavBarPosition, NavigationMode, NavigationTitleMode } from '../../builtin/navigation/attributes.ts';
import { NavDestinationMode, NavigationSystemTransitionType } from '../../builtin/navigation/destination.ts';
import { NavRouteMode } from '../../builtin/navigation/nav-router.ts';
import { NavigationType } from '../../builtin/navigation/navigator.ts';
import { SideBarContainerType, SideBarPosition } from '../../builtin/side-bar/side-bar.ts';
import { SwiperDisplayMode, SwiperNestedScrollMode } from '../../builtin/swiper/attributes.ts';
import { AnimationMode, BarPosition, TabsNestedScrollMode } from '../../builtin/tabs/attributes.ts';
import { XComponentType } from '../../builtin/x-component/attributes.ts';
import * as values from '../../values/public.ts';

let names: Map<unknown, string> | undefined;

export function nameOfEnum(members: object): string | undefined {
  names ??= new Map(
    Object.entries({
      ...values,
      AnimationMode,
      BarPosition,
      NavBarPosition,
      NavDestinationMode,
      NavigationMode,
      NavigationSystemTransitionType,
      NavigationTitleMode,
      NavigationType,
      NavRouteMode,
      SideBarContainerType,
      SideBarPosition,
      SwiperDisplayMode,
      SwiperNestedScrollMode,
      TabsNestedScrollMode,
      XComponentType,
    }).map(([name, each]) => [each, name]),
  );
  return names.get(members);
}
