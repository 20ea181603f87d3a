import { cubicBezier, type ICurve } from './curve.ts';
import { Playback, prefersReducedMotion, type Driven } from './playback.ts';

const FRICTION = /* @__PURE__ */ cubicBezier(0.2, 0, 0.2, 1);

interface Run {
  readonly step: (progress: number) => void;
  readonly end?: () => void;
  playback?: Playback;
}

/** A component's own movement, such as a page turning or a fling, on the clock of all animation. One runs at a time. */
export class Glide {
  private run: Run | undefined;

  constructor(private readonly owner: { readonly disposed: boolean }) {}

  get isRunning(): boolean {
    return this.run !== undefined;
  }

  /** `step` gets the progress, which ends at exactly 1. With no duration, it all happens in this call. */
  start(duration: number, step: Run['step'], end?: Run['end'], curve: ICurve = FRICTION): void {
    this.stop();
    const run = (this.run = { step, end });
    if (!(duration > 0) || prefersReducedMotion()) return this.finish();
    this.play(run, duration, curve);
    step(0);
  }

  /**
   * Carries on a movement of the user's, so it starts at this instant and reduced motion leaves it alone.
   * `step` gets the seconds since then.
   */
  coast(seconds: number, step: Run['step'], end?: Run['end']): void {
    this.stop();
    const run = (this.run = { step: (progress) => step(progress * seconds), end });
    this.play(run, seconds * 1000).startTime = performance.now();
  }

  private play(run: Run, duration: number, curve?: ICurve): Playback {
    const playback = (run.playback = new Playback({}, duration));
    const driven: Driven = {
      step: () => {
        if (this.run !== run) return;
        if (this.owner.disposed) this.stop();
        else if (playback.over) this.finish();
        else run.step(curve?.interpolate(playback.fraction) ?? playback.fraction);
      },
    };
    playback.driven.add(driven);
    return playback;
  }

  /** Goes straight to the end. */
  finish(): void {
    const { run } = this;
    this.stop();
    run?.step(1);
    run?.end?.();
  }

  /** Stays where it is. */
  stop(): void {
    this.run?.playback?.driven.clear();
    this.run = undefined;
  }
}
