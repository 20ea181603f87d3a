import { inLayout } from '../../node/frame.ts';
import { ArkNode } from '../../node/node.ts';
import { flights, withMotion, type Animated, type Flight, type Motion } from '../../values/motion.ts';
import { reportError } from '../../values/report.ts';
import { parseCurve, type ICurve } from './curve.ts';
import { mixMatrices } from './mix-matrices.ts';
import { mix } from './mix.ts';
import { Playback, type AnimateParam, type Driven } from './playback.ts';
import { endOf } from './unset.ts';

interface Leg {
  readonly tween: Tween;
  readonly to: unknown;
}

/**
 * One property in flight. A new target does not stop the earlier legs: it blends away from wherever
 * they have got to, so neither the value nor its speed jumps. Keyframes are legs that take turns.
 */
class Track implements Flight, Driven {
  target: unknown;
  private legs: Leg[] = [];

  constructor(
    private readonly owner: Animated,
    private readonly key: string,
    private from: unknown,
    private readonly write: (value: unknown) => void,
  ) {
    flights.set(owner, (flights.get(owner) ?? new Map<string, Flight>()).set(key, this));
  }

  add(tween: Tween, to: unknown, target: unknown): void {
    const last = this.legs.at(-1)?.tween.playback;
    // An endless leg would never be dropped.
    if (last?.endless && last !== tween.playback) this.dropLegs(this.legs.length, this.value());
    this.legs.push({ tween, to });
    this.target = target;
    tween.playback.driven.add(this);
    // An attribute that starts part of the way through waits, or `animateTo` would glide after that jump.
    if (this.owner instanceof ArkNode && !tween.playback.over)
      inLayout(() => this.legs.length && this.step());
    else this.step();
  }

  step(): void {
    const ended = this.legs.findLastIndex(({ tween }) => tween.playback.over);
    if (ended >= 0) this.dropLegs(ended + 1, this.legs[ended].to);
    if (this.owner.disposed) return this.stop();
    try {
      const flying = this.legs.length > 0;
      if (!flying) this.stop();
      withMotion(null, () => this.write(flying ? this.value() : this.target));
    } catch (error) {
      // A custom curve and an AnimatableArithmetic are the app's code.
      this.stop();
      this.write(this.target);
      reportError(error, `the animation of ${this.key}`);
    }
  }

  stop(): void {
    this.dropLegs(this.legs.length, this.from);
    flights.get(this.owner)?.delete(this.key);
  }

  private value(): unknown {
    const between = this.owner instanceof ArkNode && this.key === 'transform' ? mixMatrices : mix;
    return this.legs.reduce((from, { tween, to }) => between(from, to, tween.progress), this.from);
  }

  private dropLegs(count: number, from: unknown): void {
    for (const { tween } of this.legs.splice(0, count)) tween.playback.driven.delete(this);
    this.from = from;
  }
}

/** A playback seen through a curve. */
export class Tween implements Motion {
  constructor(
    readonly playback: Playback,
    private readonly curve: ICurve,
  ) {}

  get progress(): number {
    return this.playback.still ? 1 : this.curve.interpolate(this.playback.fraction);
  }

  animate<T>(owner: Animated, key: string, shown: T, target: T, write: (value: T) => void): void {
    const track = flights.get(owner)?.get(key) as Track | undefined;
    const isAttribute = owner instanceof ArkNode;
    const from = isAttribute ? endOf(owner, key, shown, target) : shown;
    const to = isAttribute ? endOf(owner, key, target, shown) : target;
    if (!isAttribute || (from !== undefined && to !== undefined)) {
      return (track ?? new Track(owner, key, from, write as (value: unknown) => void)).add(this, to, target);
    }
    track?.stop();
    write(target);
  }
}

export function startTween(options: AnimateParam): Tween {
  const curve = parseCurve(options.curve);
  const duration = curve.duration ?? options.duration ?? 1000;
  const tail = options.finishCallbackType ? 1 - (curve.logicalDuration ?? duration) / duration : 0;
  return new Tween(new Playback(options, duration, tail), curve);
}
