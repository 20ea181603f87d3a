import type { AttributeTable } from '../node/attribute.ts';
import type { Chain } from '../node/chain.ts';
import type { ArkNode } from '../node/node.ts';
import * as missing from '../sdk/missing.generated.ts';
import type { Missing } from '../sdk/missing.ts';
import { isObserved, observe } from '../state/observe.ts';
import { OBSERVED_IN_PLACE } from '../state/shape.ts';
import { Atom } from '../state/signal.ts';
import { namesIn } from '../values/stand-ins.ts';
import { APPLY, runCallbacks, type AttributeModifier } from './attribute-modifier.ts';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** An instance has the component's chain methods, which return it, and replays the calls made on it. */
export type ModifierOf<Attributes> = {
  [Name in keyof Attributes]: Attributes[Name] extends (...args: infer Args) => unknown
    ? <Self>(this: Self, ...args: Args) => Self
    : never;
};

export interface Replaying<Attributes> extends AttributeModifier<Attributes> {
  applyNormalAttribute(instance: Attributes): void;
}

export type ModifierClass<Attributes> = new () => ModifierOf<Attributes> & Replaying<Attributes>;

const RECORD = /* @__PURE__ */ Symbol();

/** A field with no initial value does not exist when the modifier is put in state, so it is observed as it arrives. */
const lateFields: ProxyHandler<object> = {
  set(_target, key, value, modifier: object): boolean {
    Object.defineProperty(modifier, key, { writable: true, enumerable: true, configurable: true });
    if (isObserved(modifier)) observe(modifier, String(key));
    return Reflect.set(modifier, key, value);
  },
};

/** A prototype for classes whose instances stay themselves in state, where their fields are observed. */
export function observedInPlace<Class extends abstract new () => object>(base: Class): Class {
  Object.setPrototypeOf(base.prototype, new Proxy({ [OBSERVED_IN_PLACE]: true }, lateFields));
  return base;
}

/** Makes the modifier class for a table of attributes. `own` is what the component lacks beyond the universal ones. */
/* @__NO_SIDE_EFFECTS__ */
export function modifierClass<Attributes>(table: AttributeTable, own?: Missing): ModifierClass<Attributes> {
  class Modifier {
    readonly [RECORD] = {
      calls: new Map<string, unknown[]>(),
      atom: new Atom('a modifier'),
      applying: false,
    };

    applyNormalAttribute(instance: unknown): void {
      const { calls, atom } = this[RECORD];
      atom.track();
      for (const [name, args] of calls) (instance as Methods)[name](...args);
    }

    [APPLY](chain: Chain, node: ArkNode): void {
      const record = this[RECORD];
      record.applying = true;
      try {
        runCallbacks(this, chain, node);
      } finally {
        record.applying = false;
      }
    }
  }

  // A missing attribute is recorded like any other, and the node that it is replayed on names it.
  for (const name of [
    ...Object.keys(table),
    ...namesIn(missing.CommonMethod.chained),
    ...namesIn(own?.chained),
  ]) {
    (Modifier.prototype as unknown as Methods)[name] = function (this: Modifier, ...args) {
      const { calls, atom, applying } = this[RECORD];
      // Deleted first, since the order of calls decides between `border` and `borderWidth`.
      calls.delete(name);
      calls.set(name, args);
      // A callback that sets attributes on `this` would otherwise set off every other user of it, for ever.
      if (!applying) atom.changed();
      return this;
    };
  }
  return observedInPlace(Modifier) as unknown as ModifierClass<Attributes>;
}

/** Makes the modifier class of a built-in component. */
/* @__NO_SIDE_EFFECTS__ */
export function modifierFor<Attributes>(
  component: ((...args: never[]) => Attributes) & {
    readonly nodeType: { readonly attributes: AttributeTable };
  },
  own?: Missing,
): ModifierClass<Attributes> {
  return modifierClass(component.nodeType.attributes, own);
}
