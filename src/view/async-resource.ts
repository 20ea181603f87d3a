import { untracked } from '@preact/signals-core';
import { batch, Effect } from '../state/effect.ts';
import type { Reactive } from '../state/live.ts';
import { Owner } from '../state/owner.ts';
import { enqueue, nextOrder } from '../state/queue.ts';
import { signal } from '../state/signal.ts';
import { reportError } from '../values/report.ts';
import { requireFunction } from './messages.ts';
import { currentOwner, readArgument } from './scope.ts';

/** A value that takes time to load. `value`, `loading` and `error` are state, so what reads them follows them. */
export interface AsyncResource<T> {
  /** The last value that loaded. It stays while the next one loads. Assigning it cancels a load in progress. */
  value: T | undefined;
  readonly loading: boolean;
  /** Why the last load failed. The next load clears it. */
  readonly error: Error | undefined;
  /** Loads again, to retry or to refresh. Resolves when that load has ended, in whatever way. */
  reload(): Promise<void>;
  /** Aborts a load in progress, and drops its result. */
  cancel(): void;
}

type Load<Key, T> = (key: Key, options: { signal: AbortSignal }) => T | PromiseLike<T>;

const LABEL = 'createResource()';

const isMissing = (key: unknown): boolean => key === undefined || key === null || key === false;

class Loader<Key, T> implements AsyncResource<T> {
  private readonly latest = signal<T | undefined>(undefined, { name: 'the value of a resource' });
  private readonly failure = signal<Error | undefined>(undefined, { name: 'the error of a resource' });
  private readonly request = signal<AbortController | null>(null, { name: 'the loading of a resource' });
  private key: Key | undefined;
  private errorWasRead = false;

  constructor(
    private readonly owner: Owner,
    source: Reactive<Key>,
    private readonly load: Load<Key, T>,
  ) {
    owner.onDispose(() => this.cancel());
    const follower = new Effect(owner, LABEL, () => {
      const key = readArgument(source);
      if (Object.is(key, this.key)) return;
      this.key = key;
      untracked(() => void this.reload());
    });
    owner.own(follower).run();
  }

  get value(): T | undefined {
    return this.latest.value;
  }

  set value(value: T | undefined) {
    batch(() => {
      this.cancel();
      this.failure.value = undefined;
      this.latest.value = value;
    });
  }

  get loading(): boolean {
    return this.request.value !== null;
  }

  get error(): Error | undefined {
    this.errorWasRead = true;
    return this.failure.value;
  }

  // These two are fields so that they can be passed as handlers.
  readonly cancel = (): void => this.replaceRequest(null);

  readonly reload = (): Promise<void> => {
    const request = isMissing(this.key) || this.owner.disposed ? null : new AbortController();
    batch(() => {
      this.replaceRequest(request);
      this.failure.value = undefined;
    });
    if (!request || request.signal.aborted) return Promise.resolve();
    const { signal } = request;
    return new Promise((resolve) => {
      const end = (keep: () => void): void => {
        resolve();
        if (signal.aborted) return;
        batch(() => {
          this.request.value = null;
          keep();
        });
      };
      signal.addEventListener('abort', () => resolve());
      new Promise<T>((loaded) => loaded(untracked(() => this.load(this.key as Key, { signal })))).then(
        (value) => end(() => (this.latest.value = value)),
        (reason) => end(() => this.fail(reason)),
      );
    });
  };

  /** Keeps a resource that is held in `@State` from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'AsyncResource';
  }

  private replaceRequest(next: AbortController | null): void {
    const previous = this.request.peek();
    this.request.value = next;
    previous?.abort();
  }

  private fail(reason: unknown): void {
    const { owner } = this;
    this.failure.value = reason instanceof Error ? reason : new Error(String(reason), { cause: reason });
    // It runs after the bindings, which have then had their chance to show the error.
    const run = () => this.errorWasRead || reportError(reason, LABEL, owner.path);
    enqueue({ order: nextOrder(), owner, label: LABEL, queued: false, run });
  }
}

/** Loads a value now. The load is aborted when the component that made the resource is removed. */
export function createResource<T>(
  load: (options: { signal: AbortSignal }) => T | PromiseLike<T>,
): AsyncResource<T>;
/** Loads a value for `source`, and again when that changes. It waits while that is undefined, null or false. */
export function createResource<Key, T>(
  source: () => Key | undefined | null | false,
  load: Load<Key, T>,
): AsyncResource<T>;
// Apart from the function form, whose `valueOf` would pass for a signal's and make the key an Object.
export function createResource<Key, T>(
  source: Reactive<Key | undefined | null | false>,
  load: Load<Key, T>,
): AsyncResource<T>;
export function createResource(...args: unknown[]): AsyncResource<unknown> {
  const load = args.at(-1) as (...args: unknown[]) => unknown;
  requireFunction(LABEL, load);
  const owner = currentOwner() ?? new Owner('', null);
  return args.length > 1
    ? new Loader(owner, args[0], load)
    : new Loader(owner, true, (_, options) => load(options));
}
