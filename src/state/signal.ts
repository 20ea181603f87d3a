import { Signal, type SignalOptions } from '@preact/signals-core';
import { noteWrite } from './queue.ts';

/** A signal that an update loop can name. Signals have no write hook, hence the subclass. */
class NamedSignal<T> extends Signal<T> {
  override get value(): T {
    return super.value;
  }

  override set value(next: T) {
    noteWrite(this.name ?? 'a signal with no name option');
    super.value = next;
  }
}

/** A `@preact/signals-core` signal. Those made by that package itself work everywhere too. */
export function signal<T>(value: T, options?: SignalOptions<T>): Signal<T> {
  return new NamedSignal(value, options);
}
