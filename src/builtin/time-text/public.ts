export {
  TextClock,
  TextClockController,
  type TextClockAttribute,
  type TextClockConfiguration,
} from './text-clock.ts';
export {
  TextTimer,
  TextTimerController,
  type TextTimerAttribute,
  type TextTimerConfiguration,
} from './text-timer.ts';
