export { GestureMask, type GestureType, type Rectangle } from './attributes.ts';
export {
  GestureGroup,
  GestureMode,
  LongPressGesture,
  PanGesture,
  PanGestureOptions,
  PinchGesture,
  RotationGesture,
  SwipeGesture,
  TapGesture,
} from './gestures.ts';
export { GesturePriority, type UIGestureEvent } from './gesture-event.ts';
export {
  GestureGroupHandler,
  GestureHandler,
  LongPressGestureHandler,
  PanGestureHandler,
  PinchGestureHandler,
  RotationGestureHandler,
  SwipeGestureHandler,
  TapGestureHandler,
} from './handlers.ts';
export type { FingerInfo, GestureEvent } from './leaf.ts';
export { PanDirection } from './pan.ts';
export { SwipeDirection } from './swipe.ts';
export type { GestureModifier } from './modifier.ts';
export type { GestureInfo } from './judge-attributes.ts';
export {
  EventTargetInfo,
  GestureRecognizer,
  LongPressRecognizer,
  PanRecognizer,
  PinchRecognizer,
  RotationRecognizer,
  ScrollableTargetInfo,
  SwipeRecognizer,
  TapRecognizer,
  type TouchRecognizer,
} from './views.ts';
