import { afterPaint, atFrameStart, renderFrame } from '../../node/frame.ts';
import { reportError } from '../../values/report.ts';
import { callback, enumOf, fields, keep, plain, type InputOf } from '../../values/takes.ts';
import type { CurveInput } from './curve.ts';

export enum PlayMode {
  Normal = 'normal',
  Reverse = 'reverse',
  Alternate = 'alternate',
  AlternateReverse = 'alternate-reverse',
}

const parsePlayMode = enumOf(PlayMode);

/** Whether an animation's round, counted from 0, runs from its end to its start. */
export function playsBackwards(given: PlayMode | undefined, round: number): boolean {
  const mode = parsePlayMode(given);
  const alternates = mode === PlayMode.Alternate || mode === PlayMode.AlternateReverse;
  return (
    (mode === PlayMode.Reverse || mode === PlayMode.AlternateReverse) !== (alternates && round % 2 === 1)
  );
}

export enum FinishCallbackType {
  REMOVED = 0,
  LOGICALLY = 1,
}

export const animateParam = fields({
  /** In ms, 1000 by default. Most springs take their own time. */
  duration: plain<number>,
  /** The speed. At 0 there is no animation. */
  tempo: plain<number>,
  /** EaseInOut by default. */
  curve: keep<CurveInput>,
  /** In ms. Below 0, the animation starts part of the way through. */
  delay: plain<number>,
  /** -1 is for ever. */
  iterations: plain<number>,
  playMode: parsePlayMode,
  onFinish: callback<() => void>,
  /** LOGICALLY calls `onFinish` before a spring's faint tail. */
  finishCallbackType: enumOf(FinishCallbackType),
});

export interface AnimateParam extends InputOf<typeof animateParam> {}

/** What a playback moves. */
export interface Driven {
  step(): void;
}

const playing = /* @__PURE__ */ new Set<Playback>();
let looping = false;
let holding: Playback[] | undefined;

export function prefersReducedMotion(): boolean {
  return globalThis.matchMedia?.('(prefers-reduced-motion)').matches ?? false;
}

function tick(time: number): void {
  const due = new Set<Driven>();
  for (const playback of playing) {
    playback.advance(time);
    for (const driven of playback.driven) due.add(driven);
  }
  for (const driven of due) {
    try {
      driven.step();
    } catch (error) {
      // A curve may be the app's code, and the other animations must go on.
      reportError(error, 'an animation');
    }
  }
  for (const playback of [...playing]) playback.finishIfDone();
  keepTicking();
}

function keepTicking(): void {
  const all = [...playing];
  if (all.some(({ endless }) => !endless)) return atFrameStart(tick);
  if (looping || all.every(({ still }) => still)) return;
  // An endless animation asks for its own frames. As work in the pipeline, it would keep `settled` waiting.
  looping = true;
  requestAnimationFrame(() => {
    looping = false;
    atFrameStart(tick);
    renderFrame();
  });
}

/** The animations that `run` begins stand still, and move only by `seek`. */
export function holdPlaybacks(run: () => void): Playback[] {
  const held: Playback[] = (holding = []);
  try {
    run();
  } finally {
    holding = undefined;
  }
  return held;
}

/** The clock of one animation. It starts with the frame that shows its first values. */
export class Playback {
  readonly driven = new Set<Driven>();
  /** With reduced motion, values go to their ends at once. Time still passes, since apps loop by `onFinish`. */
  readonly still = prefersReducedMotion();
  readonly endless: boolean;
  /** How far through the current iteration it is, with the play mode applied. */
  fraction = 0;
  /** The iterations so far, with their fraction. */
  played = 0;
  over = false;
  startTime: number | undefined;
  private readonly duration: number;
  private readonly iterations: number;

  private reported = false;

  constructor(
    private readonly options: AnimateParam,
    duration: number,
    /** The share of the last iteration that `onFinish` does not wait for. */
    private readonly tail = 0,
  ) {
    const { tempo = 1, iterations = 1 } = options;
    this.duration = tempo > 0 && duration > 0 ? duration / tempo : 0;
    this.endless = iterations === -1 && this.duration > 0;
    this.iterations = this.endless ? Infinity : iterations >= 0 ? Math.floor(iterations) : 1;
    this.advance(0);
    if (holding?.push(this)) return;
    afterPaint((time) => {
      this.startTime ??= time;
      playing.add(this);
      this.finishIfDone();
      keepTicking();
    });
  }

  advance(time: number): void {
    const { delay, playMode } = this.options;
    const elapsed = time - (this.startTime ?? time) - (delay || 0);
    const played = (this.played = elapsed < 0 ? 0 : this.duration ? elapsed / this.duration : Infinity);
    this.over = this.iterations === 0 || played >= this.iterations;
    const backwards = playsBackwards(playMode, Math.floor(played));
    this.fraction = this.over ? 1 : backwards ? 1 - (played % 1) : played % 1;
  }

  /** Shows a held animation at a share of its time. */
  seek(share: number): void {
    this.startTime = 0;
    this.advance(share > 1 ? Infinity : (this.options.delay || 0) + share * this.duration);
    for (const driven of [...this.driven]) driven.step();
    if (this.over) this.finishIfDone();
  }

  /** It is also done when later changes have taken over all that it moved. */
  finishIfDone(): void {
    const done = this.over || this.driven.size === 0;
    if (done) playing.delete(this);
    if (this.reported || !(done || this.played >= this.iterations - this.tail)) return;
    this.reported = true;
    try {
      this.options.onFinish?.();
    } catch (error) {
      reportError(error, 'onFinish');
    }
  }
}
