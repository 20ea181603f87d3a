import { atFrameStart } from '../../node/frame.ts';
import { cubicBezier, type ICurve } from '../../style/animation/curve.ts';
import { prefersReducedMotion } from '../../style/animation/playback.ts';
import { clamp } from '../../values/parse.ts';

const FRICTION = /* @__PURE__ */ cubicBezier(0.2, 0, 0.2, 1);

interface Run {
  readonly step: (progress: number) => void;
  readonly end?: () => void;
}

/** A component's own movement, such as a page turning. One runs at a time. */
export class Glide {
  private run: Run | undefined;

  constructor(private readonly owner: { readonly disposed: boolean }) {}

  get isRunning(): boolean {
    return this.run !== undefined;
  }

  /** `step` gets the progress, which ends at exactly 1. With no duration, it all happens in this call. */
  start(duration: number, step: Run['step'], end?: Run['end'], curve: ICurve = FRICTION): void {
    const run = (this.run = { step, end });
    if (!(duration > 0) || prefersReducedMotion()) return this.finish();
    const began = performance.now();
    const advance = (time: number): void => {
      if (this.run !== run || this.owner.disposed) return;
      if (time - began >= duration) return this.finish();
      step(curve.interpolate(clamp((time - began) / duration, 0, 1)));
      atFrameStart(advance);
    };
    step(0);
    atFrameStart(advance);
  }

  /** Goes straight to the end. */
  finish(): void {
    const { run } = this;
    this.run = undefined;
    run?.step(1);
    run?.end?.();
  }

  /** Stays where it is. */
  stop(): void {
    this.run = undefined;
  }
}
