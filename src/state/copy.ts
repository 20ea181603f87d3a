import { isObserved, observe } from './observe.ts';
import { shapeOf, targetOf, type Shape } from './shape.ts';

function emptyLike(source: object, shape: Shape): object {
  const prototype = Object.getPrototypeOf(source) as object | null;
  if (shape === 'object') return Object.create(prototype);
  const empty =
    shape === 'array'
      ? []
      : shape === 'map'
        ? new Map()
        : shape === 'set'
          ? new Set()
          : new Date(source as Date);
  return Object.setPrototypeOf(empty, prototype);
}

/** The copy that `@Prop` takes. Classes, cycles and observation carry over; opaque objects are shared. */
export function deepCopy<T>(value: T, name: string, copies?: Map<object, object>): T {
  const source = targetOf(value) as object;
  const shape = shapeOf(source);
  if (shape === 'opaque' || shape === 'private') return value;
  const seen = copies ?? new Map<object, object>();
  let copy = seen.get(source);
  if (!copy) {
    copy = emptyLike(source, shape);
    seen.set(source, copy);
    const copyOf = (item: unknown) => deepCopy(item, name, seen);
    if (source instanceof Map)
      for (const [key, item] of source) (copy as typeof source).set(key, copyOf(item));
    if (source instanceof Set) for (const item of source) (copy as typeof source).add(copyOf(item));
    for (const key of Reflect.ownKeys(source)) {
      const field = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
      // A decorated field keeps its cell under a hidden symbol, and the copy shares that cell.
      if ('value' in field && (field.enumerable || typeof key === 'string'))
        Object.assign(field, { value: copyOf(field.value), writable: true });
      Object.defineProperty(copy, key, field);
    }
  }
  return (isObserved(value) ? observe(copy, name) : copy) as T;
}
