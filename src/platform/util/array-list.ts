import * as missing from '../../sdk/missing.generated.ts';
import { AraratError } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { outOfRange } from '../messages.ts';
import { Sequence } from './sequence.ts';

const OUT_OF_RANGE = 10200001;

const isIndex = (key: string | symbol): key is string => typeof key === 'string' && /^\d+$/.test(key);

export default class ArrayList<T> extends Sequence<T> {
  static {
    addStandIns(this.prototype, missing.ArrayList);
  }

  [index: number]: T;

  constructor() {
    super();
    // `list[0]` reads and writes an element.
    return new Proxy(this, {
      get: (list, key, self: this) => (isIndex(key) ? self.items[Number(key)] : Reflect.get(list, key, self)),
      set: (list, key, value) =>
        isIndex(key)
          ? Reflect.set(list.items, list.check(Number(key)), value)
          : Reflect.set(list, key, value),
    });
  }

  add(element: T): boolean {
    this.items.push(element);
    return true;
  }

  insert(element: T, index: number): void {
    this.items.splice(this.check(index, this.length), 0, element);
  }

  has(element: T): boolean {
    return this.items.includes(element);
  }

  getIndexOf(element: T): number {
    return this.items.indexOf(element);
  }

  getLastIndexOf(element: T): number {
    return this.items.lastIndexOf(element);
  }

  removeByIndex(index: number): T {
    return this.items.splice(this.check(index), 1)[0];
  }

  remove(element: T): boolean {
    const index = this.items.indexOf(element);
    if (index >= 0) this.items.splice(index, 1);
    return index >= 0;
  }

  removeByRange(from: number, to: number): void {
    this.items.splice(this.check(from), this.check(to, this.length) - from);
  }

  replaceAllElements(callback: (value: T, index: number, self: this) => T, thisArg?: unknown): void {
    this.items = this.items.map((value, index) => callback.call(thisArg, value, index, this));
  }

  sort(comparator?: (first: T, second: T) => number): void {
    this.items.sort(comparator);
  }

  subArrayList(from: number, to: number): ArrayList<T> {
    const part = new ArrayList<T>();
    part.items = this.items.slice(this.check(from), this.check(to, this.length));
    return part;
  }

  clone(): ArrayList<T> {
    return this.isEmpty() ? new ArrayList<T>() : this.subArrayList(0, this.length);
  }

  clear(): void {
    this.items = [];
  }

  convertToArray(): T[] {
    return [...this.items];
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  private check(index: number, last = this.length - 1): number {
    if (index >= 0 && index <= last) return index;
    throw new AraratError(outOfRange(index, this.length), undefined, OUT_OF_RANGE);
  }
}
