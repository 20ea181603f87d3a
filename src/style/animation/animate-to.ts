// Explicit animation: the changes that a closure makes are animated.
import { isBuilding } from '../../node/cursor.ts';
import { flushUpdates, isFlushing } from '../../state/queue.ts';
import { withMotion, type Motion } from '../../values/motion.ts';
import { clamp } from '../../values/parse.ts';
import { callback, checked, fields, keep, listOf, plain, type InputOf } from '../../values/takes.ts';
import { parseCurve, type CurveInput } from './curve.ts';
import { animateParam, Playback, type AnimateParam } from './playback.ts';
import { animateScene } from './scene.ts';
import { startTween, Tween } from './tween.ts';

const keyframeParam = fields({
  delay: plain<number>,
  iterations: plain<number>,
  onFinish: callback<() => void>,
});

const keyframeState = fields({
  duration: plain<number>,
  curve: keep<CurveInput>,
  event: callback<() => void>,
});

export interface KeyframeAnimateParam extends InputOf<typeof keyframeParam> {}

export interface KeyframeState extends InputOf<typeof keyframeState> {
  duration: number;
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

function start(options: AnimateParam, event: () => void): void {
  changeUnder(startTween({ ...options }), event);
}

/** Animates all that `event` changes: attributes, the layout, and nodes that come and go. */
export const animateTo = checked('animateTo', [animateParam, callback], start);

/** On a device this does not wait for the next frame to reach the render thread. A page has no such wait. */
export const animateToImmediately = checked('animateToImmediately', [animateParam, callback], start);

function startKeyframes(options: KeyframeAnimateParam, keyframes: readonly KeyframeState[]): void {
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

export const keyframeAnimateTo = checked(
  'keyframeAnimateTo',
  [keyframeParam, listOf(keyframeState)],
  startKeyframes,
);
