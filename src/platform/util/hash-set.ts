/** Not a subclass of Set: `add` tells whether the value was new. */
export default class HashSet<T> implements Iterable<T> {
  private readonly items = new Set<T>();

  get length(): number {
    return this.items.size;
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  has(value: T): boolean {
    return this.items.has(value);
  }

  add(value: T): boolean {
    return this.length < this.items.add(value).size;
  }

  remove(value: T): boolean {
    return this.items.delete(value);
  }

  clear(): void {
    this.items.clear();
  }

  values(): IterableIterator<T> {
    return this.items.values();
  }

  entries(): IterableIterator<[T, T]> {
    return this.items.entries();
  }

  forEach(callback: (value: T, key: T, self: this) => void, thisArg?: unknown): void {
    for (const value of this.items) callback.call(thisArg, value, value, this);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.values();
  }
}
