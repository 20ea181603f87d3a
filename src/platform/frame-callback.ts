// UIContext's callbacks for the next frame.
import { afterPaint, atFrameStart } from '../node/frame.ts';
import { guarded } from './callbacks.ts';

const FRAME_MS = 1000 / 60;

/** Times are in nanoseconds. */
export abstract class FrameCallback {
  /** Called as the frame begins. */
  onFrame(_frameTimeInNano: number): void {}

  /** Called after the first frame that leaves more than 1 ms to spare. */
  onIdle(_timeLeftInNano: number): void {}
}

function whenIdle(callback: FrameCallback): void {
  const check = (left: number): void =>
    left > 1 ? guarded('onIdle()', () => callback.onIdle(Math.round(left * 1e6))) : whenIdle(callback);
  afterPaint((start) => check(start + FRAME_MS - performance.now()));
}

export function postFrameCallback(callback: FrameCallback): void {
  atFrameStart((time) => guarded('onFrame()', () => callback.onFrame?.(Math.round(time * 1e6))));
  if (callback.onIdle && callback.onIdle !== FrameCallback.prototype.onIdle) whenIdle(callback);
}

/** `delayTime` is in ms. */
export function postDelayedFrameCallback(callback: FrameCallback, delayTime: number): void {
  if (delayTime > 0) setTimeout(() => postFrameCallback(callback), delayTime);
  else postFrameCallback(callback);
}
