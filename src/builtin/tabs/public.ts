export { AnimationMode, BarMode, BarPosition, LayoutStyle, TabsNestedScrollMode } from './attributes.ts';
export { BottomTabBarStyle, LayoutMode, SelectedMode, SubTabBarStyle } from './styles.ts';
export { TabContent, type TabContentAttribute } from './tab-content.ts';
export { Tabs, TabsController, type TabsAttribute } from './tabs.ts';
export type { SwiperAnimationEvent as TabsAnimationEvent } from '../swiper/pager.ts';
export type { TabContentAnimatedTransition, TabContentTransitionProxy } from './attributes.ts';
