import { effect } from '@preact/signals-core';
import { AraratError, reportError } from '../values/report.ts';
import { watchLoop } from './messages.ts';
import type { Disposable, Owner } from './owner.ts';
import { holdIfFrozen, nextOrder, type Update } from './queue.ts';

/** How deep one watcher may set itself off before it counts as a loop. */
export const MAX_DEPTH = 100;

let writes = 0;
const due = /* @__PURE__ */ new Set<Update>();

export function beginWrite(): void {
  writes++;
}

// Watchers run here and not in their effects. Writes made in an effect are batched, so a watcher
// would return before those it sets off had run; in ArkUI they nest.
export function endWrite(): void {
  if (--writes > 0 || due.size === 0) return;
  const watchers = [...due].sort((a, b) => a.order - b.order);
  due.clear();
  for (const watcher of watchers) watcher.run();
}

/** Runs `update` once the write in progress has told all its readers, or now if there is none. */
export function runAfterWrite(update: Update): void {
  if (writes === 0) update.run();
  else due.add(update);
}

/** Calls `react` before a write to anything that `read` reads returns. */
export class Watcher implements Update, Disposable {
  readonly order = nextOrder();
  queued = false;
  private depth = 0;
  private stopped = false;
  private unsubscribe: (() => void) | null = null;

  constructor(
    readonly owner: Owner,
    /** The state that is watched, such as `Counter.count`. */
    readonly label: string,
    read: () => void,
    private readonly react: () => void,
  ) {
    this.unsubscribe = effect(() => {
      try {
        read();
      } catch (error) {
        this.report(error);
      }
      if (this.unsubscribe) runAfterWrite(this);
    });
  }

  run(): void {
    if (!this.unsubscribe || this.stopped || holdIfFrozen(this)) return;
    if (this.depth === MAX_DEPTH) {
      this.stopped = true;
      return this.report(new AraratError(watchLoop(this.label)));
    }
    this.depth++;
    this.owner.guard(`the watcher of ${this.label}`, this.react);
    if (--this.depth === 0) this.stopped = false;
  }

  dispose(): void {
    this.unsubscribe?.();
    this.unsubscribe = null;
  }

  private report(error: unknown): void {
    reportError(error, `the watcher of ${this.label}`, this.owner.path);
  }
}

/** Starts a watcher that lives as long as `owner`. */
export function watch(owner: Owner, label: string, read: () => void, react: () => void): Watcher {
  return owner.own(new Watcher(owner, label, read, react));
}
