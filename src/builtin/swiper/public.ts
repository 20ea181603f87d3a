export { SwiperAnimationMode, SwiperDisplayMode, SwiperNestedScrollMode } from './attributes.ts';
export { DigitIndicator, DotIndicator, Indicator } from './indicator.ts';
export type { SwiperAnimationEvent } from './pager.ts';
export { Swiper, SwiperController, type SwiperAttribute } from './swiper.ts';
export type { SwiperContentAnimatedTransition, SwiperContentTransitionProxy } from './content-transition.ts';
