import { effect } from '@preact/signals-core';
import { reportError } from '../values/report.ts';
import type { Disposable, Owner } from './owner.ts';
import { enqueue, nextOrder, type Update } from './queue.ts';

const FAILED = Symbol();

let computing: object | null = null;

/** Stands for the run of the binding that is working out its value, if one is. */
export function currentRun(): object | null {
  return computing;
}

/**
 * Runs `compute`, follows the state it reads, and queues itself when that changes. `apply` gets the
 * result outside the effect, so what it builds and writes is neither tracked nor batched.
 */
export class Binding<T = unknown> implements Update, Disposable {
  readonly order = nextOrder();
  queued = false;
  private unsubscribe: (() => void) | null = null;
  private disposed = false;

  constructor(
    readonly owner: Owner,
    /** What messages call this binding, such as `.fontSize()`. */
    readonly label: string,
    private readonly compute: () => T,
    private readonly apply?: (value: T) => void,
  ) {}

  run(): void {
    if (this.disposed) return;
    this.unsubscribe?.();
    let result = FAILED as T | typeof FAILED;
    let first = true;
    // An effect runs at the write, but the screen is updated once a frame. So each effect serves one
    // run: when it fires again it only queues the binding, which then starts a new one.
    this.unsubscribe = effect(() => {
      if (!first) return enqueue(this);
      first = false;
      const outer = computing;
      computing = {};
      // Caught in here because an effect whose first run throws loses its subscriptions for good.
      try {
        result = this.compute();
      } catch (error) {
        reportError(error, this.label, this.owner.path);
      }
      computing = outer;
    });
    if (this.disposed) return this.dispose();
    if (result === FAILED) return;
    try {
      this.apply?.(result);
    } catch (error) {
      reportError(error, this.label, this.owner.path);
    }
  }

  dispose(): void {
    this.disposed = true;
    this.unsubscribe?.();
    this.unsubscribe = null;
  }
}

/** Starts a binding that lives as long as `owner`. */
export function bind<T>(
  owner: Owner,
  label: string,
  compute: () => T,
  apply?: (value: T) => void,
): Binding<T> {
  const binding = owner.own(new Binding(owner, label, compute, apply));
  binding.run();
  return binding;
}
