// Explicit animation: the changes that a closure makes are animated.
import { isBuilding } from '../../node/cursor.ts';
import { flushUpdates, isFlushing } from '../../state/queue.ts';
import { withMotion, type Motion } from '../../values/motion.ts';
import { clamp, warnUnknownFields } from '../../values/parse.ts';
import { parseCurve, type CurveInput } from './curve.ts';
import { Playback, type AnimateParam } from './playback.ts';
import { animateScene } from './scene.ts';
import { startTween, Tween } from './tween.ts';

export type KeyframeAnimateParam = Pick<AnimateParam, 'delay' | 'iterations' | 'onFinish'>;

export interface KeyframeState {
  duration: number;
  curve?: CurveInput;
  /** Makes the changes that are complete at this keyframe. */
  event: () => void;
}

function changeUnder(motion: Motion, event: () => void): void {
  // In a build or an update the queue cannot be run, but each update remembers the motion it was queued under.
  const now = !isBuilding() && !isFlushing();
  if (now) flushUpdates();
  const change = (): void => {
    withMotion(motion, event);
    if (now) flushUpdates();
  };
  animateScene(motion, change, now);
}

/** Animates all that `event` changes: attributes, the layout, and nodes that come and go. */
export function animateTo(options: AnimateParam, event: () => void): void {
  changeUnder(startTween({ ...options }), event);
}

/** On a device this does not wait for the next frame to reach the render thread. A page has no such wait. */
export function animateToImmediately(options: AnimateParam, event: () => void): void {
  animateTo(options, event);
}

export function keyframeAnimateTo(options: KeyframeAnimateParam, keyframes: readonly KeyframeState[]): void {
  warnUnknownFields('keyframeAnimateTo', options, ['delay', 'iterations', 'onFinish']);
  const lengths = keyframes.map(({ duration }) => Math.max(0, duration || 0));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const { delay, iterations, onFinish } = options ?? {};
  const playback = new Playback({ delay, iterations, onFinish }, total);
  let end = 0;
  keyframes.forEach((keyframe, index) => {
    const curve = parseCurve(keyframe.curve);
    const start = end;
    end += lengths[index];
    const interpolate = (fraction: number): number => {
      const elapsed = fraction * total - start;
      return elapsed < 0 ? 0 : curve.interpolate(lengths[index] ? clamp(elapsed / lengths[index], 0, 1) : 1);
    };
    changeUnder(new Tween(playback, { interpolate }), keyframe.event);
  });
}
