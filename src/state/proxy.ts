import { currentRun } from './binding.ts';
import { targets, type Shape } from './shape.ts';

type Method = (...args: unknown[]) => unknown;

/** Hears what is done to an object. `key` is undefined where a method may have changed anything. */
export interface Observer {
  read?(key: PropertyKey | undefined): void;
  /** Replaces a value on its way out, to observe deeper levels. */
  wrap?(value: unknown): unknown;
  /** A stand-in for a built-in method to read, so that a Map's values come out wrapped. */
  readFrom?(method: PropertyKey): object | undefined;
  changed(key: PropertyKey | undefined): void;
}

const ARRAY_MUTATORS = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;

/** Whether a call of a built-in method is about to change a Map, Set or Date. */
function willChange(target: object, method: PropertyKey, [key, value]: unknown[]): boolean {
  if (target instanceof Date) return String(method).startsWith('set');
  const collection = target as Map<unknown, unknown>;
  if (method === 'set') return !collection.has(key) || !Object.is(collection.get(key), value);
  if (method === 'add') return !collection.has(key);
  if (method === 'delete') return collection.has(key);
  return method === 'clear' && collection.size > 0;
}

/** Wraps `target` so that `observer` hears of each change once, after it is complete. */
export function createProxy<T extends object>(target: T, shape: Shape, observer: Observer): T {
  const builtIn =
    shape === 'map'
      ? Map.prototype
      : shape === 'set'
        ? Set.prototype
        : shape === 'date'
          ? Date.prototype
          : null;

  // Map, Set and Date methods reject a proxy. An array's would report every element they move.
  const onTarget =
    (key: PropertyKey, method: Method): Method =>
    (...args) => {
      const changes = !builtIn || willChange(target, key, args);
      // A binding sorts at every run, which is news only if something moved.
      const before = key === 'sort' && currentRun() ? [...(target as unknown[])] : undefined;
      const result = method.apply(changes ? target : (observer.readFrom?.(key) ?? target), args);
      const stayed = before?.every((item, index) => Object.is(item, (target as unknown[])[index]));
      if (changes && !stayed) observer.changed(undefined);
      if (result === target) return proxy;
      return key === 'get' && observer.wrap ? observer.wrap(result) : result;
    };

  const proxy: T = new Proxy(target, {
    get(_, key, receiver) {
      // The language tells a Date by a slot that a proxy does not have.
      if (key === Symbol.toStringTag && shape === 'date') return 'Date';
      const isBuiltIn = builtIn !== null && key !== 'constructor' && key in builtIn;
      const value: unknown = Reflect.get(target, key, isBuiltIn ? target : receiver);
      if (typeof value === 'function') {
        if (shape === 'array' && typeof key === 'string' && ARRAY_MUTATORS.test(key)) {
          return onTarget(key, value as Method);
        }
        if (isBuiltIn) {
          observer.read?.(key);
          return onTarget(key, value as Method);
        }
      }
      observer.read?.(key);
      return observer.wrap && !Object.isFrozen(target) ? observer.wrap(value) : value;
    },
    set(_, key, value, receiver) {
      const own = Object.getOwnPropertyDescriptor(target, key);
      const same = own !== undefined && 'value' in own && Object.is(own.value, value);
      if (!Reflect.set(target, key, value, receiver)) return false;
      // A setter has no own property, and what it wrote through `this` has been reported already.
      if (!same && Object.hasOwn(target, key)) observer.changed(key);
      return true;
    },
    deleteProperty(_, key) {
      const had = Object.hasOwn(target, key);
      if (!Reflect.deleteProperty(target, key)) return false;
      if (had) observer.changed(key);
      return true;
    },
    has(_, key) {
      observer.read?.(key);
      return key in target;
    },
    ownKeys() {
      observer.read?.(undefined);
      return Reflect.ownKeys(target);
    },
  });
  targets.set(proxy, target);
  return proxy;
}

/** Observes the public fields of an object that cannot be wrapped, by making them accessors. */
export function observeInPlace(target: object, observer: Observer): void {
  for (const [key, field] of Object.entries(Object.getOwnPropertyDescriptors(target))) {
    if (!field.writable || !field.configurable) continue;
    let value: unknown = field.value;
    Object.defineProperty(target, key, {
      get() {
        observer.read?.(key);
        return value;
      },
      set(next: unknown) {
        if (Object.is(next, value)) return;
        value = next;
        observer.changed(key);
      },
    });
  }
}
