import { effect } from '@preact/signals-core';
import { reportError } from '../values/report.ts';
import { setRunningOwner, type Disposable, type Owner } from './owner.ts';
import { enqueue, nextOrder, type Update } from './queue.ts';

const FAILED = Symbol();

type Fired = Pick<Binding, 'fire'>;

let starting: Fired | undefined;

/** All effects share this function, since a closure for each would outweigh the binding itself. */
function fireEffect(this: Disposable & { binding?: Fired }): void {
  this.binding ??= starting;
  starting = undefined;
  this.binding?.fire(this);
}

let runs = 0;
let computing = 0;

/** The number of the run in which a binding is working out its value, or else 0. */
export function currentRun(): number {
  return computing;
}

const atEnd: { runEnded(run: number): void }[] = [];

/** Tells `item` when the current run has its value. What it reads then still counts as read by the run. */
export function atEndOfRun(item: (typeof atEnd)[number]): void {
  atEnd.push(item);
}

/**
 * Runs `compute`, follows the state it reads, and queues itself when that changes. `apply` gets the
 * result outside the effect, so what it builds and writes is neither tracked nor batched.
 */
export class Binding<T = unknown> implements Update, Disposable {
  readonly order = nextOrder();
  queued = false;
  private effect: Disposable | null = null;
  private disposed = false;
  private result: T | typeof FAILED = FAILED;

  constructor(
    readonly owner: Owner,
    /** What messages call this binding, such as `.fontSize()`. */
    readonly label: string,
    private readonly compute?: () => T,
    private readonly apply?: (value: T) => void,
  ) {}

  run(): void {
    if (this.disposed) return;
    this.effect?.dispose();
    this.effect = null;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the effect's first run follows at once
    starting = this;
    effect(fireEffect);
    const { result } = this;
    this.result = FAILED;
    if (this.disposed) return this.dispose();
    if (result === FAILED) return;
    try {
      this.use(result);
    } catch (error) {
      reportError(error, this.label, this.owner.path);
    }
  }

  protected evaluate(): T {
    return this.compute?.() as T;
  }

  protected use(value: T): void {
    this.apply?.(value);
  }

  // An effect runs at the write, but the screen is updated once a frame. So each effect serves one
  // run: when it fires again it only queues the binding, which then starts a new one.
  fire(fired: Disposable): void {
    if (this.effect) return enqueue(this);
    this.effect = fired;
    const outer = computing;
    const waiting = atEnd.length;
    const outerOwner = setRunningOwner(this.owner);
    computing = ++runs;
    // Caught in here because an effect whose first run throws loses its subscriptions for good.
    try {
      this.result = this.evaluate();
    } catch (error) {
      reportError(error, this.label, this.owner.path);
    }
    while (atEnd.length > waiting) atEnd.pop()?.runEnded(computing);
    computing = outer;
    setRunningOwner(outerOwner);
  }

  dispose(): void {
    this.disposed = true;
    this.effect?.dispose();
    this.effect = null;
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
