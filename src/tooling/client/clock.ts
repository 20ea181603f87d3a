// The page's clock under `ararat test`. It stands still while the page is busy, and jumps to the next
// timer once it is not, so a test takes the same course on a slow machine as on a fast one.
import { isLoading } from '../../node/frame.ts';

export type TimerKind = 'sleep' | 'frame' | 'pause' | 'deadline';

interface Timer {
  readonly kind: TimerKind;
  readonly delay: number;
  readonly run: () => void;
  readonly repeats: boolean;
  due: number;
}

const FRAME_MS = 1000 / 60;
/** Each look at the clock moves it, so that a loop which waits on `Date.now()` ends. */
const GLANCE_MS = 0.001;
/** A timer this long may expect the browser to have drawn, and sent its scroll and resize events. */
const DRAWN_WITHIN_MS = 50;
/** A load that takes longer than this no longer holds the clock back. */
const HOLD_LIMIT_MS = 10_000;
/** Real time for work that the clock cannot see, such as an `import()`, before a test is called hung. */
const GRACE_MS = 1000;
const POLL_MS = 2;
/** A fling's scroll events may skip a frame or two. */
const QUIET_FRAMES = 4;

const real = {
  setTimeout: setTimeout.bind(window),
  frame: requestAnimationFrame.bind(window),
  now: performance.now.bind(performance),
};

const realSleep = (ms: number): Promise<void> => new Promise((resolve) => real.setTimeout(resolve, ms));

export class Clock {
  /** What the timeouts that have run add up to. Time in which several were waiting counts once. */
  slept = 0;
  private sleptUntil = 0;
  private time = real.now();
  private readonly timers = new Map<number, Timer>();
  private lastId = 0;
  private holds = 0;
  private requests = 0;
  private framesOwed = 0;
  private isRunning = false;
  private readonly channel = new MessageChannel();

  now(): number {
    return (this.time += GLANCE_MS);
  }

  add(kind: TimerKind, run: () => void, ms: number, repeats = false): number {
    const delay = Math.max(repeats ? 1 : 0, Number(ms) || 0);
    const due =
      kind === 'frame' ? (Math.floor(this.time / FRAME_MS + 1e-6) + 1) * FRAME_MS : this.now() + delay;
    this.timers.set(++this.lastId, { kind, run, delay, repeats, due });
    if (!this.isRunning) void this.run();
    return this.lastId;
  }

  remove(id: number | undefined): void {
    this.timers.delete(Number(id));
  }

  /** Stops the clock until the work is done. */
  hold<T>(work: Promise<T>): Promise<T> {
    this.holds++;
    return work.finally(() => this.holds--);
  }

  /** Lets the clock run at its real pace meanwhile, so that a request can time out but need not. */
  pace<T>(request: Promise<T>): Promise<T> {
    this.requests++;
    return request.finally(() => this.requests--);
  }

  /** The browser has things to tell the page that it tells only when it draws. */
  awaitDrawing(frames = 1): void {
    this.framesOwed = Math.max(this.framesOwed, frames);
  }

  awaitScrolling(): void {
    this.awaitDrawing(QUIET_FRAMES);
  }

  private next(): [number, Timer] | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.timers) if (!first || entry[1].due < first[1].due) first = entry;
    return first;
  }

  /** Lets promises and the browser's other tasks run. A real timer would be held back to 4 ms. */
  private nextTask(): Promise<unknown> {
    this.channel.port2.postMessage(null);
    return new Promise((resolve) => (this.channel.port1.onmessage = resolve));
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    let busyAt = real.now();
    let freeAt = busyAt;
    for (await this.nextTask(); this.timers.size > 0; await this.nextTask()) {
      const [id, timer] = this.next() as [number, Timer];
      const isBusy = this.holds > 0 || isLoading();
      if (isBusy || timer.kind !== 'deadline') busyAt = real.now();
      if (!isBusy) freeAt = real.now();
      if (isBusy && real.now() - freeAt < HOLD_LIMIT_MS) {
        await realSleep(POLL_MS);
        // What is loading may itself be waiting for a frame.
        if (this.holds === 0 && isLoading()) this.fireFrames();
      } else if ((isBusy || this.requests > 0) && timer.due > this.time) {
        const start = real.now();
        await realSleep(POLL_MS);
        this.advance(Math.min(this.next()?.[1].due ?? 0, this.time + real.now() - start));
      } else if (this.framesOwed > 0 && timer.delay >= DRAWN_WITHIN_MS) {
        this.framesOwed--;
        await new Promise(real.frame);
      } else if (timer.kind === 'deadline' && real.now() - busyAt < GRACE_MS) {
        await realSleep(POLL_MS);
      } else {
        this.advance(timer.due);
        // An animation may have ended on the way, and the page is yet to hear of it.
        if (this.framesOwed === 0 || timer.delay < DRAWN_WITHIN_MS) this.fire(id, timer);
      }
    }
    this.isRunning = false;
  }

  private fireFrames(): void {
    for (const [id, timer] of [...this.timers]) if (timer.kind === 'frame') this.fire(id, timer);
  }

  private fire(id: number, timer: Timer): void {
    if (timer.repeats) timer.due = this.time + timer.delay;
    else this.timers.delete(id);
    if (timer.kind === 'frame') this.awaitDrawing();
    if (timer.kind === 'sleep' && !timer.repeats) {
      this.slept += Math.min(timer.delay, this.time - this.sleptUntil);
      this.sleptUntil = this.time;
    }
    try {
      timer.run();
    } catch (error) {
      reportError(error);
    }
  }

  private advance(to: number): void {
    const step = to - this.time;
    if (step <= 0) return;
    this.time = to;
    // The browser's own animations keep to its own clock, unless they are moved along.
    for (const animation of document.getAnimations()) {
      if (animation.playState !== 'running') continue;
      animation.currentTime = Number(animation.currentTime) + step * animation.playbackRate;
      if ((animation.playState as AnimationPlayState) === 'finished') this.awaitDrawing();
    }
  }
}

type Handler = (...args: unknown[]) => void;

function replaceDate(now: () => number): void {
  const epoch = Date.now() - now();
  const today = (): number => Math.floor(epoch + now());
  Date.now = today;
  window.Date = new Proxy(Date, {
    construct: (Real, args, Made) => Reflect.construct(Real, args.length > 0 ? args : [today()], Made),
    apply: (Real) => new Real(today()).toString(),
  });
}

/** Makes `owner[name]` pass each promise that it returns through `watch`. */
function watchCalls(owner: object, names: string[], watch: (work: Promise<unknown>) => unknown): void {
  for (const name of names) {
    const original = Reflect.get(owner, name) as (...args: unknown[]) => Promise<unknown>;
    Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
      return watch(original.apply(this, args));
    });
  }
}

/** Puts a clock in place of the page's timers, frames and dates. */
export function installClock(): Clock {
  const clock = new Clock();
  const now = (): number => clock.now();
  const timer =
    (repeats: boolean) =>
    (handler: Handler, ms = 0, ...args: unknown[]): number =>
      clock.add('sleep', () => handler(...args), ms, repeats);
  const remove = (id?: number): void => clock.remove(id);
  Object.assign(window, {
    setTimeout: timer(false),
    setInterval: timer(true),
    requestAnimationFrame: (handler: Handler) => clock.add('frame', () => handler(now()), 0),
    clearTimeout: remove,
    clearInterval: remove,
    cancelAnimationFrame: remove,
  });
  performance.now = now;
  replaceDate(now);

  // Gestures work out their speed from these.
  const stamps = new WeakMap<Event, number>();
  Object.defineProperty(Event.prototype, 'timeStamp', {
    get(this: Event): number | undefined {
      if (!stamps.has(this)) stamps.set(this, now());
      return stamps.get(this);
    },
  });

  const pace = (request: Promise<unknown>): unknown => clock.pace(request);
  watchCalls(window, ['fetch', 'createImageBitmap'], pace);
  watchCalls(Response.prototype, ['arrayBuffer', 'blob', 'json', 'text'], pace);
  watchCalls(Blob.prototype, ['arrayBuffer', 'text'], pace);
  watchCalls(HTMLImageElement.prototype, ['decode'], pace);
  addEventListener('scroll', () => clock.awaitScrolling(), { capture: true });
  return clock;
}
