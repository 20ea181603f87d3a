import { batch, computed, type ReadonlySignal } from '@preact/signals-core';
import { AraratError } from '../values/report.ts';
import { StateCell } from './cell.ts';
import {
  afterConstruction,
  ensureCell,
  labelOf,
  memberDecorator,
  membersOf,
  type FieldDecorator,
  type FunctionDecorator,
  type TypeDecorator,
} from './members.ts';
import { misplacedDecorator } from './messages.ts';
import { observeCollection } from './observe-v2.ts';
import { Owner } from './owner.ts';
import { SELF_OBSERVING } from './shape.ts';
import { ignoringOwnWrites } from './signal.ts';

/** A class whose `@Trace` properties are observed at any depth, by whoever reads them. */
export const ObservedV2: TypeDecorator = (target) => {
  const observed = afterConstruction(target, (instance) => {
    const members = [...membersOf(instance).values()];
    for (const member of members) ensureCell(instance, member);
    // Monitors wait for the last decorated constructor, so that initialisation is not a change.
    if (Reflect.get(instance, SELF_OBSERVING) !== observed) return instance;
    const owner = new Owner(target.name, null);
    for (const member of members) member.start?.(instance, member, owner);
    return instance;
  });
  Object.defineProperty(observed.prototype, SELF_OBSERVING, { value: observed });
  return observed;
};

/** An observed property of an `@ObservedV2` class. */
export const Trace: FieldDecorator = /* @__PURE__ */ memberDecorator({
  createCell: (instance, { name }, initial) =>
    new StateCell(labelOf(instance, name), initial, observeCollection),
});

/** Records the class of a property, for a store that has to revive it from JSON. */
export function Type(type: new () => unknown): FieldDecorator {
  return memberDecorator({ type });
}

function cached(getter: unknown, name: string): (this: object) => unknown {
  if (typeof getter !== 'function') throw new AraratError(misplacedDecorator('Computed', name, 'a getter'));
  const results = new WeakMap<object, ReadonlySignal>();
  return function () {
    let result = results.get(this);
    // Batched, so that what its writes set off runs afterwards, and its reads are not taken for the getter's.
    const compute = () => batch(() => ignoringOwnWrites(() => getter.call(this)));
    if (!result) results.set(this, (result = computed(compute, { name: labelOf(this, name) })));
    return result.value;
  };
}

/** A getter that runs again only when the state it reads has changed. */
export const Computed = ((
  target: unknown,
  key: string | DecoratorContext,
  descriptor?: PropertyDescriptor,
) =>
  typeof key === 'object'
    ? cached(key.kind === 'getter' && target, String(key.name))
    : { ...descriptor, get: cached(descriptor?.get, key) }) as FunctionDecorator;
