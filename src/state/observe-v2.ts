import { Contents } from './contents.ts';
import { createProxy, observeInPlace, type Observer } from './proxy.ts';
import { shapeOf, targets, type Shape } from './shape.ts';
import type { Atom } from './signal.ts';
import { beginWrite, endWrite } from './watch.ts';

type Wrap = <T>(value: T, name: string) => T;

/** V2 observation of one object: whoever reads it subscribes, to a property or to a whole collection. */
class Tracker implements Observer {
  private readonly whole: Atom;
  private readonly properties: Map<PropertyKey, Atom> | null;
  readonly observed: object;

  constructor(
    private readonly target: object,
    shape: Shape,
    private readonly name: string,
    /** How the values in it are observed in their turn. */
    public inner: Wrap,
  ) {
    this.whole = new Contents(name);
    this.properties = shape === 'object' || shape === 'private' ? new Map() : null;
    if (shape === 'private') observeInPlace(target, this);
    this.observed = shape === 'private' ? target : createProxy(target, shape, this);
  }

  read(key: PropertyKey | undefined): void {
    if (!this.properties || key === undefined) return this.whole.track();
    let property = this.properties.get(key);
    if (!property) this.properties.set(key, (property = new Contents(`${this.name}.${String(key)}`)));
    property.track();
  }

  wrap(value: unknown): unknown {
    return this.inner(value, this.name);
  }

  readFrom(method: PropertyKey): object | undefined {
    const iterates = ['values', 'entries', 'forEach', Symbol.iterator].includes(method as string);
    if (!iterates || !(this.target instanceof Map)) return undefined;
    return new Map(Array.from(this.target, ([key, value]) => [key, this.wrap(value)]));
  }

  changed(key: PropertyKey | undefined): void {
    beginWrite();
    if (key !== undefined) this.properties?.get(key)?.changed();
    this.whole.changed();
    endWrite();
  }
}

const trackers = /* @__PURE__ */ new WeakMap<object, Tracker>();

function trackerOf(value: object, shape: Shape, name: string, inner: Wrap): Tracker {
  let tracker = trackers.get(value);
  if (!tracker) {
    tracker = new Tracker(value, shape, name, inner);
    trackers.set(value, tracker).set(tracker.observed, tracker);
  }
  return tracker;
}

/** What a V2 variable holds: arrays, Map, Set and Date are observed, and other objects only by `@Trace`. */
export function observeCollection<T>(value: T, name: string): T {
  if (typeof value !== 'object' || value === null || targets.has(value)) return value;
  const shape = shapeOf(value);
  if (shape === 'opaque' || shape === 'object' || shape === 'private') return value;
  return trackerOf(value, shape, name, observeCollection).observed as T;
}

/** Observes every property at every depth. */
export function observeDeeply<T>(value: T, name: string): T {
  if (typeof value !== 'object' || value === null) return value;
  if (targets.has(value) && !trackers.has(value)) return value;
  const shape = shapeOf(targets.get(value) ?? value);
  if (shape === 'opaque') return value;
  const tracker = trackerOf(value, shape, name, observeDeeply);
  tracker.inner = observeDeeply;
  return tracker.observed as T;
}
