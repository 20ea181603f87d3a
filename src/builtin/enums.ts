// Written by `npm run generate` from the folders of src/builtin. Do not edit.
export { IndexerAlign } from './alphabet-indexer/public.ts';
export { DataPanelType } from './chart/public.ts';
export { AnimationStatus } from './image-animator/public.ts';
export { MarqueeUpdateStrategy } from './marquee/public.ts';
export { SubMenuExpandingMode } from './menu/public.ts';
export {
  BarStyle,
  LaunchMode,
  NavBarPosition,
  NavDestinationMode,
  NavRouteMode,
  NavigationMode,
  NavigationOperation,
  NavigationSystemTransitionType,
  NavigationTitleMode,
  NavigationType,
  TitleHeight,
  ToolbarItemStatus,
} from './navigation/public.ts';
export { DatePickerMode, TimePickerFormat } from './picker/public.ts';
export { RefreshStatus } from './refresh/public.ts';
export { SideBarContainerType, SideBarPosition } from './side-bar/public.ts';
export { SwiperAnimationMode, SwiperDisplayMode, SwiperNestedScrollMode } from './swiper/public.ts';
export {
  AnimationMode,
  BarMode,
  BarPosition,
  LayoutMode,
  LayoutStyle,
  SelectedMode,
  TabsNestedScrollMode,
} from './tabs/public.ts';
export { StyledStringKey, SuperscriptStyle, TextEncoding, TextSelectableMode } from './text/public.ts';
export { PlaybackSpeed, SeekMode } from './video/public.ts';
export { RenderFit, XComponentType } from './x-component/public.ts';
