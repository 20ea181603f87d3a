export {
  BarStyle,
  NavBarPosition,
  NavigationMode,
  NavigationTitleMode,
  TitleHeight,
  ToolbarItemStatus,
} from './attributes.ts';
export type {
  NavigationMenuItem,
  NavigationTitleOptions,
  NavigationToolbarOptions,
  ToolbarItem,
} from './attributes.ts';
export { NavDestination, NavDestinationMode, NavigationSystemTransitionType } from './destination.ts';
export type { NavDestinationAttribute, NavDestinationContext } from './destination.ts';
export { NavRouteMode, NavRouter, type NavRouterAttribute } from './nav-router.ts';
export { Navigation, type NavigationAttribute } from './navigation.ts';
export { NavigationType, Navigator, type NavigatorAttribute } from './navigator.ts';
export { LaunchMode, NavigationOperation, NavPathInfo, NavPathStack } from './path-stack.ts';
export type { NavBar, NavigationInterception, NavigationOptions, PopInfo } from './path-stack.ts';
export { defineRoutes, type RouteParams, type Routes } from './routes/routes.ts';
export type { RoutesOptions } from './routes/types.ts';
export type {
  NavContentInfo,
  NavDestinationTransition,
  NavigationAnimatedTransition,
  NavigationTransitionProxy,
} from './transitions.ts';
