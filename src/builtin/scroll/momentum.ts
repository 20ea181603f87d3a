import type { Glide } from '../../style/animation/glide.ts';

/** A fling loses speed by a factor of e this many times a second, for each unit of friction. */
const DECAY = 4.2;
export const USUAL_FRICTION = 0.75;
/** In vp a second. Anything slower is at rest. */
export const SLOWEST = 30;

/** How far a fling goes. */
export const reachOf = (velocity: number, friction: number): number => velocity / (DECAY * friction);

/** Plays a fling. `step` gets the distance since its last call, and the present velocity. */
export function coast(
  glide: Glide,
  velocity: number,
  friction: number,
  step: (distance: number, velocity: number) => void,
  end?: () => void,
): void {
  const rate = DECAY * friction;
  let before = velocity;
  const advance = (seconds: number): void => {
    const now = velocity * Math.exp(-rate * seconds);
    const distance = (before - now) / rate;
    before = now;
    step(distance, now);
  };
  glide.coast(Math.max(0, Math.log(Math.abs(velocity) / SLOWEST) / rate), advance, end);
}
