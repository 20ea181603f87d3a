import { Signal } from '@preact/signals-core';
import { Live } from './live.ts';
import { Owner } from './owner.ts';

/**
 * How a value can be observed. An `opaque` one is never wrapped or copied. A `private` one has `#`
 * fields, which its methods could not reach through a proxy.
 */
export type Shape = 'opaque' | 'object' | 'private' | 'array' | 'map' | 'set' | 'date';

/** On the prototype of a class whose instances report their own changes. */
export const SELF_OBSERVING = /* @__PURE__ */ Symbol();

/** On the prototype of a class whose instances keep their identity in state, and have their fields observed. */
export const OBSERVED_IN_PLACE = /* @__PURE__ */ Symbol();

/** The object behind each proxy. */
export const targets = /* @__PURE__ */ new WeakMap<object, object>();

const privateClasses = /* @__PURE__ */ new WeakMap<object, boolean>();

export function targetOf<T>(value: T): T {
  return (targets.get(value as object) as T | undefined) ?? value;
}

/** `helper(this, key` and `key.method(this`: how a WeakMap or WeakSet of instances is used, minified or not. */
const KEYED_BY_THIS = /(?<![.\w$])([\w$]+)(?:\(this,\s*([a-z_$][\w$]*)|\.([gs]et|add|has)\(this)\s*[,)]/gi;

/** Whether a class keeps data under its instances' identity: in `#` fields, or in what a bundler makes of them. */
function keepsByIdentity(source: string): boolean {
  if (/[\w$)]\.#[^\d\s]/.test(source)) return true;
  // A field is set up in one way and read in another. A lone `register(this, name)` is no such pair.
  const uses = new Map<string, string>();
  for (const [, first, argument, method] of source.matchAll(KEYED_BY_THIS)) {
    const [key, use] = method ? [first, method] : [argument, first];
    if (/^(true|false|null|undefined)$/.test(key)) continue;
    if ((uses.get(key) ?? use) !== use) return true;
    uses.set(key, use);
  }
  return false;
}

// The language has no reflection over private fields; the class's source is the only evidence.
function hasPrivateFields(prototype: object | null): boolean {
  if (prototype === null || prototype === Object.prototype) return false;
  let found = privateClasses.get(prototype);
  if (found === undefined) {
    found =
      keepsByIdentity(String(prototype.constructor)) || hasPrivateFields(Object.getPrototypeOf(prototype));
    privateClasses.set(prototype, found);
  }
  return found;
}

/**
 * The web's own classes name themselves with `Symbol.toStringTag`. A class of the framework that
 * must keep its identity in state, such as a controller, does the same.
 */
export function shapeOf(value: unknown): Shape {
  if (typeof value !== 'object' || value === null) return 'opaque';
  if (Array.isArray(value)) return 'array';
  if (value instanceof Map) return 'map';
  if (value instanceof Set) return 'set';
  if (value instanceof Date) return 'date';
  if (SELF_OBSERVING in value || value instanceof Owner || value instanceof Signal || value instanceof Live) {
    return 'opaque';
  }
  if (OBSERVED_IN_PLACE in value) return 'private';
  if (Object.prototype.toString.call(value) !== '[object Object]') return 'opaque';
  return hasPrivateFields(Object.getPrototypeOf(value)) ? 'private' : 'object';
}
