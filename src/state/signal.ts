import { Signal, type SignalOptions } from '@preact/signals-core';
import { noteWrite } from './queue.ts';
import { beginWrite, endWrite } from './watch.ts';

let writeListener: ((name: string) => void) | null = null;

/** Runs code that ought to write no state, and tells `written` of each state that it does write. */
export function reportingWrites<T>(written: (name: string) => void, run: () => T): T {
  const outer = writeListener;
  writeListener = written;
  try {
    return run();
  } finally {
    writeListener = outer;
  }
}

/** In an object, so that a bundle can read them without the signal class that writes them. */
const latest = { write: 0, read: 0 };

/** Writes are numbered, so that one can be told to be later than a binding's last run. */
export function latestWrite(): number {
  return latest.write;
}

/** The number of the latest write to any state that has been read since the last call. */
export function takeLatestRead(): number {
  const found = latest.read;
  latest.read = 0;
  return found;
}

/** A signal that an update loop can name. Signals have no write hook, hence the subclass. */
class NamedSignal<T> extends Signal<T> {
  private writtenAt = 0;

  override get value(): T {
    if (this.writtenAt > latest.read) latest.read = this.writtenAt;
    return super.value;
  }

  override set value(next: T) {
    const name = this.name ?? 'a signal with no name option';
    this.writtenAt = ++latest.write;
    noteWrite(name);
    writeListener?.(name);
    beginWrite();
    try {
      super.value = next;
    } finally {
      endWrite();
    }
  }
}

/** A `@preact/signals-core` signal. Those made by that package itself work everywhere too. */
export function signal<T>(value: T, options?: SignalOptions<T>): Signal<T> {
  return new NamedSignal(value, options);
}

let reads: Set<Atom> | null = null;

/** Whether `ignoringOwnWrites` is running. */
export function isDeferringReads(): boolean {
  return reads !== null;
}

/** Runs `compute` so that it depends on the state it reads, less the state that it then writes. */
export function ignoringOwnWrites<T>(compute: () => T): T {
  const outer = reads;
  const own = (reads = new Set());
  try {
    return compute();
  } finally {
    reads = outer;
    for (const atom of own) void atom.signal.value;
  }
}

/** A signal with no value of its own, for state that is kept elsewhere or changes in place. */
export class Atom {
  /** How often it has changed. Reading this subscribes to nothing. */
  version = 0;
  readonly signal: Signal<number>;

  constructor(name: string) {
    this.signal = signal(0, { name });
  }

  track(): void {
    if (reads) reads.add(this);
    else void this.signal.value;
  }

  changed(): void {
    reads?.delete(this);
    this.signal.value = ++this.version;
  }
}
