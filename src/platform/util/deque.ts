import { Sequence } from './sequence.ts';

export default class Deque<T> extends Sequence<T> {
  insertFront(element: T): void {
    this.items.unshift(element);
  }

  insertEnd(element: T): void {
    this.items.push(element);
  }

  has(element: T): boolean {
    return this.items.includes(element);
  }

  getFirst(): T | undefined {
    return this.items[0];
  }

  getLast(): T | undefined {
    return this.items.at(-1);
  }

  popFirst(): T | undefined {
    return this.items.shift();
  }

  popLast(): T | undefined {
    return this.items.pop();
  }
}
