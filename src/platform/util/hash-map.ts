export default class HashMap<K, V> extends Map<K, V> {
  get length(): number {
    return this.size;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  hasKey(key: K): boolean {
    return this.has(key);
  }

  hasValue(value: V): boolean {
    return [...this.values()].includes(value);
  }

  setAll(map: HashMap<K, V>): void {
    for (const [key, value] of map) this.set(key, value);
  }

  remove(key: K): V | undefined {
    const value = this.get(key);
    this.delete(key);
    return value;
  }

  replace(key: K, value: V): boolean {
    if (this.has(key)) this.set(key, value);
    return this.has(key);
  }
}
