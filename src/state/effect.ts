import { batch as batchSignals, effect as follow } from '@preact/signals-core';
import { AraratError, reportError } from '../values/report.ts';
import { effectLoop } from './messages.ts';
import { Owner, setRunningOwner, type Disposable } from './owner.ts';
import { enqueue, holdIfFrozen, nextOrder, type Update } from './queue.ts';
import { beginWrite, endWrite, MAX_DEPTH, runAfterWrite } from './watch.ts';

/** Runs `writes`, and holds back effects and `@Watch` methods until it returns. Each then runs once. */
export function batch<T>(writes: () => T): T {
  beginWrite();
  try {
    return batchSignals(writes);
  } finally {
    endWrite();
  }
}

/** Whether a condition or a list above `owner` has yet to decide if it stays. */
function isInDoubt(owner: Owner | null): boolean {
  for (; owner; owner = owner.owner) if (owner.decider?.queued) return true;
  return false;
}

/** Runs the app's code, and again after each write to what it read. What a run makes ends before the next. */
export class Effect implements Update, Disposable {
  readonly order = nextOrder();
  queued = false;
  private scope: Owner | null = null;
  private depth = 0;
  private looping = false;
  private disposed = false;

  constructor(
    readonly owner: Owner,
    readonly label: string,
    private readonly body: (scope: Owner) => void,
  ) {}

  run(): void {
    if (this.disposed || this.looping || this.queued || (this.scope && holdIfFrozen(this))) return;
    // The state that it reads may be gone. The queue runs the older `If` first, which then ends this effect.
    if (this.scope && isInDoubt(this.owner)) return enqueue(this);
    if (this.depth === MAX_DEPTH) {
      this.looping = true;
      return reportError(new AraratError(effectLoop()), this.label, this.owner.path);
    }
    this.depth++;
    beginWrite();
    this.scope?.dispose();
    if (!this.disposed) this.start();
    endWrite();
    if (--this.depth === 0) this.looping = false;
  }

  private start(): void {
    const scope = (this.scope = new Owner('', this.owner));
    let started = false;
    const unsubscribe = follow(() => {
      if (started) return runAfterWrite(this);
      started = true;
      const outer = setRunningOwner(scope);
      try {
        this.body(scope);
      } catch (error) {
        reportError(error, this.label, this.owner.path);
      }
      setRunningOwner(outer);
    });
    scope.onDispose(unsubscribe);
  }

  dispose(): void {
    this.disposed = true;
    this.scope?.dispose();
  }
}
