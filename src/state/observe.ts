import { Contents } from './contents.ts';
import { membersOf } from './members.ts';
import { createProxy, observeInPlace, type Observer } from './proxy.ts';
import { shapeOf, targetOf, targets } from './shape.ts';
import type { Atom } from './signal.ts';
import { beginWrite, endWrite } from './watch.ts';

/**
 * V1 observation of one object. As in ArkUI, reading the object subscribes to nothing: reading a state
 * variable that holds it does. That is why only the first level is observed.
 */
class Observation implements Observer {
  readonly whole: Atom;
  /** One atom for each `@Track` property, or null where the class has none. */
  tracked: Map<PropertyKey | undefined, Atom> | null = null;
  /** What stands for the object in state. */
  readonly observed: object;
  /** Whether reading the object itself subscribes, as it does in V2. */
  tracksReads = false;

  constructor(target: object, name: string) {
    this.whole = new Contents(name);
    const shape = shapeOf(target);
    this.observed = shape === 'private' ? target : createProxy(target, shape, this);
  }

  /** Done at each `observe`: standard decorators declare a subclass's members after `@Observed` has run. */
  findTracked(): void {
    for (const { name, tracked } of membersOf(this.observed).values()) {
      if (!tracked || this.tracked?.has(name)) continue;
      (this.tracked ??= new Map()).set(name, new Contents(`${this.whole.signal.name}.${name}`));
    }
  }

  read(key: PropertyKey | undefined): void {
    if (this.tracked) this.tracked.get(key)?.track();
    else if (this.tracksReads) this.whole.track();
  }

  changed(key: PropertyKey | undefined): void {
    const property = this.tracked?.get(key);
    if (this.tracked && !property) return;
    beginWrite();
    property?.changed();
    this.whole.changed();
    endWrite();
  }
}

/** By the object and by its proxy. */
const observations = /* @__PURE__ */ new WeakMap<object, Observation>();

function observationOf(value: unknown): Observation | undefined {
  const observation = observations.get(value as object);
  return observation?.observed === value ? observation : undefined;
}

/** The stand-in for `value` whose changes are seen. `name` is what an update loop calls it. */
export function observe<T>(value: T, name: string): T {
  if (typeof value !== 'object' || value === null) return value;
  if (targets.has(value)) {
    observations.get(value)?.findTracked();
    return value;
  }
  const shape = shapeOf(value);
  if (shape === 'opaque') return value;
  let observation = observations.get(value);
  if (!observation) {
    observation = new Observation(value, name);
    observations.set(value, observation).set(observation.observed, observation);
  }
  observation.findTracked();
  if (shape === 'private') observeInPlace(value, observation);
  return observation.observed as T;
}

export function isObserved(value: unknown): boolean {
  return observationOf(value) !== undefined;
}

/** Makes `value`, and the observed objects now in it, subscribe whoever reads them by any route. */
export function trackReads(value: unknown): void {
  const observation = observationOf(value);
  if (!observation || observation.tracksReads) return;
  observation.tracksReads = true;
  const target = targetOf(value) as object;
  const items = target instanceof Map || target instanceof Set ? target.values() : Object.values(target);
  for (const item of items) trackReads(item);
}

/** Subscribes as a reader of a state variable does. With `@Track`, each property read does it instead. */
export function trackValue(value: unknown): void {
  const observation = observationOf(value);
  if (observation && !observation.tracked) observation.whole.track();
}

/** Subscribes to every observed change of `value`, and returns how many there have been. */
export function trackChanges(value: unknown): number {
  const whole = observationOf(value)?.whole;
  whole?.track();
  return whole?.version ?? 0;
}
