import { Signal, type ReadonlySignal } from '@preact/signals-core';

/** Taken from a method, so that a `Live<string>` fits where `Live<string | undefined>` is asked for. */
type Setter<T> = { set(value: T): void }['set'];

/**
 * An expression to follow. Unlike a bare function it cannot be mistaken for a handler or a builder,
 * which is why compiled code uses it. With `set`, changes also flow back.
 */
export class Live<T = unknown> {
  constructor(
    readonly get: () => T,
    readonly set?: Setter<T>,
  ) {}
}

/** A source whose `undefined` says that nothing was given, as an element's missing attribute does. */
export class OptionalLive<T = unknown> extends Live<T> {}

/** An argument of a node in ArkTS, which runs again with all the node's others. */
export class Argument<T = unknown> extends Live<T> {}

export function argument<T>(get: () => T, set?: (value: T) => void): Live<T> {
  return new Argument(get, set);
}

/** A value that is followed where it is a signal. For arguments that are functions themselves. */
export type Followed<T> = T | ReadonlySignal<T> | Live<T>;

/** A value, a signal, or a function that is run again when the state it reads changes. */
export type Reactive<T> = Followed<T> | (() => T);

export function live<T>(get: () => T, set?: (value: T) => void): Live<T> {
  return new Live(get, set);
}

/** For the types alone, which check that what a control writes back fits the state. */
interface Takes<Written> {
  readonly takes?: (value: Written) => void;
}

/** `Reactive`, for a value that the user can change to a `Written`. */
export type Editable<T, Written> = T | ReadonlySignal<T> | (Live<T> & Takes<Written>) | (() => T);

/** TypeScript lets a read-only `value` pass for a writable one. Only a writable signal declares `name`. */
type Writable<Source> = 'name' extends keyof Source
  ? unknown
  : 'a signal that can be written, not a computed one';

/** ArkTS's `$$`: the control shows the value and writes the user's changes back to it. */
export function twoWay<T, Source = Signal<T>>(
  source: Signal<T> & Source & Writable<Source>,
): Live<NoInfer<T>> & Takes<NoInfer<T>>;
export function twoWay<T>(get: () => T, set: (value: T) => void): Live<T> & Takes<T>;
export function twoWay<T>(source: Signal<T> | (() => T), set?: (value: T) => void): Live<T> {
  if (typeof source === 'function') return new Live(source, set);
  return new Live(
    () => source.value,
    (value) => (source.value = value),
  );
}

export function isFollowed(value: unknown): value is ReadonlySignal<unknown> | Live {
  return value instanceof Live || value instanceof Signal;
}

export function readFollowed<T>(source: Followed<T>): T {
  if (source instanceof Live) return source.get();
  return source instanceof Signal ? (source.value as T) : (source as T);
}

export function read<T>(source: Reactive<T>): T {
  return typeof source === 'function' ? (source as () => T)() : readFollowed(source);
}
