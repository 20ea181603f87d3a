import { signal, untracked, type Signal } from '@preact/signals-core';
import type { Values } from '../../node/attribute.ts';
import { addListed, COVERS } from '../../node/cascade.ts';
import { nodeOfChain, type Chain } from '../../node/chain.ts';
import type { ArkNode } from '../../node/node.ts';
import { setAnimatable } from '../../values/motion.ts';

interface Property {
  readonly shown: Signal<unknown>;
  readonly disposed: boolean;
}

const properties = /* @__PURE__ */ new WeakMap<ArkNode, Map<string, Property>>();

function propertyOf(node: ArkNode, name: string, initial: unknown): Property {
  const own = properties.get(node) ?? new Map<string, Property>();
  const property = own.get(name) ?? {
    shown: signal(initial),
    get disposed(): boolean {
      return node.disposed;
    },
  };
  properties.set(node, own.set(name, property));
  return property;
}

/** A call of an `@AnimatableExtend` function: it is the argument that animates, and `style` runs on each frame. */
export function animatableExtend(
  chain: Chain,
  name: string,
  style: (chain: Chain, value: unknown) => void,
  target: unknown,
): void {
  const node = nodeOfChain(chain);
  const property = propertyOf(node, name, target);
  const { shown } = property;
  untracked(() => {
    const motion = node.painting && node.cascade.motionAfter();
    setAnimatable(property, name, shown.value, target, (value) => (shown.value = value), motion);
  });
  const values: Values = {};
  style(node.type.chain(node, values), shown.value);
  Object.assign(chain.$values as Values, values);
  addListed(chain.$values as Values, COVERS, { names: Object.keys(values), motion: null });
}
