import { deepCopy } from './copy.ts';
import { observe, trackChanges, trackValue } from './observe.ts';
import type { Owner } from './owner.ts';
import { Atom } from './signal.ts';
import { watch } from './watch.ts';

/** What a decorated field reads and writes. */
export interface Cell<T = unknown> {
  get(): T;
  set(value: T): void;
}

/** A state variable. `wrap` gives the stand-in through which changes inside a value are seen. */
export class StateCell<T = unknown> extends Atom implements Cell<T> {
  private value: T;

  constructor(
    readonly name: string,
    initial: T,
    private readonly wrap: (value: T, name: string) => T = observe,
  ) {
    super(name);
    this.value = wrap(initial, name);
  }

  get(): T {
    this.track();
    trackValue(this.value);
    return this.value;
  }

  peek(): T {
    return this.value;
  }

  set(value: T): void {
    // Compared before wrapping: apps change the bare object, then assign it again to refresh.
    if (Object.is(value, this.value)) return;
    this.value = this.wrap(value, this.name);
    this.changed();
  }
}

/** A state variable with its own copy of `source`, which each change of `source` overwrites at once. */
export function oneWayCopy<T>(owner: Owner, name: string, source: StateCell<T>): StateCell<T> {
  const copy = new StateCell(name, deepCopy(source.peek(), name));
  watch(
    owner,
    name,
    () => trackChanges(source.get()),
    () => copy.set(deepCopy(source.peek(), name)),
  );
  return copy;
}
