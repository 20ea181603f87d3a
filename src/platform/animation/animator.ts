import * as missing from '../../sdk/missing.generated.ts';
import { Curve, parseCurve, type TimedCurve } from '../../style/animation/curve.ts';
import { Playback, PlayMode, playsBackwards } from '../../style/animation/playback.ts';
import { FillMode } from '../../values/enums/paint.ts';
import { reportError } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { checkArguments, enumOf, fields, keep } from '../../values/takes.ts';

export interface AnimatorOptions {
  duration: number;
  easing: string;
  delay: number;
  /** Whether the first value is given during the delay, and the last kept at the end. */
  fill: 'none' | 'forwards' | 'backwards' | 'both';
  direction: 'normal' | 'reverse' | 'alternate' | 'alternate-reverse';
  /** -1 is for ever. */
  iterations: number;
  begin: number;
  end: number;
}

const DEFAULTS: AnimatorOptions = {
  duration: 0,
  easing: 'ease',
  delay: 0,
  fill: 'forwards',
  direction: 'normal',
  iterations: 1,
  begin: 0,
  end: 1,
};

const animatorOptions = /* @__PURE__ */ fields({
  duration: keep,
  easing: keep,
  delay: keep,
  fill: keep,
  direction: keep,
  iterations: keep,
  begin: keep,
  end: keep,
});

const OPTIONS = /* @__PURE__ */ Symbol();

/** An animator's options, as a chain of calls. */
export class SimpleAnimatorOptions {
  /** @internal */
  readonly [OPTIONS]: AnimatorOptions;

  constructor(begin: number, end: number) {
    this[OPTIONS] = { ...DEFAULTS, duration: 1000, begin, end };
  }

  duration(duration: number): this {
    this[OPTIONS].duration = duration;
    return this;
  }

  easing(curve: string): this {
    this[OPTIONS].easing = curve;
    return this;
  }

  delay(delay: number): this {
    this[OPTIONS].delay = delay;
    return this;
  }

  fill(fillMode: FillMode): this {
    this[OPTIONS].fill = (FillMode[fillMode] ?? 'Forwards').toLowerCase() as AnimatorOptions['fill'];
    return this;
  }

  direction(direction: PlayMode): this {
    this[OPTIONS].direction = enumOf(PlayMode)(direction) ?? PlayMode.Normal;
    return this;
  }

  iterations(iterations: number): this {
    this[OPTIONS].iterations = iterations;
    return this;
  }
}

type Options = AnimatorOptions | SimpleAnimatorOptions;

type Event = 'Frame' | 'Finish' | 'Cancel' | 'Repeat';

/** Gives a number on each frame, for the app to do with as it likes. */
class AnimatorResult {
  static {
    addStandIns(this.prototype, missing.animator_AnimatorResult);
  }

  onFrame?: (progress: number) => void;
  onFinish?: () => void;
  onCancel?: () => void;
  onRepeat?: () => void;
  /** The older names. */
  onframe?: (progress: number) => void;
  onfinish?: () => void;
  oncancel?: () => void;
  onrepeat?: () => void;
  private options = DEFAULTS;
  private curve!: TimedCurve;
  private playback: Playback | undefined;
  /** The iterations played so far. Undefined until it plays, and after it ends. */
  private position: number | undefined;
  private reversed = false;

  constructor(options: Options) {
    this.reset(options);
  }

  get [Symbol.toStringTag](): string {
    return 'AnimatorResult';
  }

  reset(given: Options): void {
    const options =
      OPTIONS in Object(given) ? (given as SimpleAnimatorOptions)[OPTIONS] : (given as AnimatorOptions);
    checkArguments('an animator', animatorOptions, [options]);
    this.stop();
    this.options = { ...DEFAULTS, ...options };
    this.curve = parseCurve(this.options.easing, Curve.Ease);
  }

  /** The older name of `reset`. */
  update(options: AnimatorOptions): void {
    this.reset(options);
  }

  play(): void {
    if (this.playback) return;
    const { iterations } = this.options;
    const duration = this.curve.duration ?? this.options.duration;
    const delay = this.position ? -this.position * duration : this.options.delay;
    const playback = (this.playback = new Playback({ iterations, delay }, duration));
    playback.driven.add({ step: () => this.playback === playback && this.step(playback) });
  }

  pause(): void {
    this.playback?.driven.clear();
    this.playback = undefined;
  }

  /** Turns round where it is, or plays from the end. */
  reverse(): void {
    const { position, reversed } = this;
    this.pause();
    this.reversed = position === undefined || !reversed;
    if (position !== undefined) this.position = Math.max(0, this.countAt(position) - position);
    this.play();
  }

  finish(): void {
    if (this.playback || this.position !== undefined) this.complete();
  }

  cancel(): void {
    if (!this.playback && this.position === undefined) return;
    this.stop();
    this.emit('Finish');
    this.emit('Cancel');
  }

  /** @unsupported */
  declare setExpectedFrameRateRange: (range: object) => void;

  /** An endless animation counts as ending with the iteration that it is in. */
  private countAt(position: number): number {
    const { iterations } = this.options;
    return iterations < 0 ? Math.floor(position) + 1 : Math.floor(iterations);
  }

  private valueAt(position: number, isEnd = false): number {
    const { begin, end, direction, iterations } = this.options;
    const index = isEnd ? Math.max(0, position - 1) : Math.floor(position);
    const turn = this.reversed && iterations > 0 ? iterations - 1 - index : index;
    const isBackwards = playsBackwards(direction as PlayMode, turn) !== this.reversed;
    const fraction = position - index;
    return begin + (end - begin) * this.curve.interpolate(isBackwards ? 1 - fraction : fraction);
  }

  private step({ over, played, still }: Playback): void {
    if (over) return this.complete();
    const { fill } = this.options;
    if (played === 0 && (fill === 'none' || fill === 'forwards')) return;
    const repeated = Math.floor(played) > Math.floor(this.position ?? 0);
    this.position = played;
    this.emit('Frame', still ? this.valueAt(this.countAt(played), true) : this.valueAt(played));
    if (repeated) this.emit('Repeat');
  }

  private complete(): void {
    const { fill } = this.options;
    const last = this.valueAt(this.countAt(this.position ?? 0), true);
    const first = this.valueAt(0);
    this.stop();
    this.emit('Frame', last);
    if (fill === 'none' || fill === 'backwards') this.emit('Frame', first);
    this.emit('Finish');
  }

  private stop(): void {
    this.pause();
    this.position = undefined;
    this.reversed = false;
  }

  private emit(event: Event, value?: number): void {
    const handler = this[`on${event}`] ?? this[`on${event.toLowerCase() as Lowercase<Event>}`];
    try {
      handler?.(value as number);
    } catch (error) {
      reportError(error, `an animator's on${event}`);
    }
  }
}

export type { AnimatorResult };

export default class Animator {
  static create(options: Options): AnimatorResult {
    return new AnimatorResult(options);
  }

  /** The older name of `create`. */
  static createAnimator(options: AnimatorOptions): AnimatorResult {
    return new AnimatorResult(options);
  }
}
