/** What ArrayList, Deque, Queue and Stack share. */
export class Sequence<T> implements Iterable<T> {
  protected items: T[] = [];

  get length(): number {
    return this.items.length;
  }

  forEach(callback: (value: T, index: number, self: this) => void, thisArg?: unknown): void {
    this.items.forEach((value, index) => callback.call(thisArg, value, index, this));
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }
}
