import type { Owner } from '../../state/owner.ts';

/** No screen shows changes that are closer together, in ms. */
const SHORTEST_WAIT = 16;

/**
 * Counts the time for which a component has played. It wakes the component only when that has something new
 * to show, so the page is idle in between.
 */
export class Stopwatch {
  private banked = 0;
  private since: number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `tick` gives the ms until it is wanted again. */
  constructor(
    private readonly owner: Owner,
    private readonly tick: () => number,
  ) {
    owner.onDispose(() => this.pause());
  }

  get isRunning(): boolean {
    return this.since !== undefined;
  }

  /** In ms. */
  get elapsed(): number {
    return this.banked + (this.since === undefined ? 0 : performance.now() - this.since);
  }

  set elapsed(time: number) {
    this.banked = time;
    if (this.isRunning) this.since = performance.now();
  }

  start(): void {
    if (this.owner.disposed) return;
    this.since ??= performance.now();
    this.wake();
  }

  pause(): void {
    this.banked = this.elapsed;
    this.since = undefined;
    clearTimeout(this.timer);
  }

  /** Ticks now, if it is running. */
  wake(): void {
    if (!this.isRunning) return;
    const wait = this.tick();
    clearTimeout(this.timer);
    if (this.isRunning)
      this.timer = setTimeout(() => this.wake(), Math.min(Math.max(SHORTEST_WAIT, wait), 2 ** 30));
  }
}
