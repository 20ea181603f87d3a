import { warnUnknownAttribute } from '../values/strippable.ts';
import { applyAttribute, collect } from './apply.ts';
import type { ArgumentFor, Attribute, AttributeTable, Values } from './attribute.ts';
import type { ArkNode } from './node.ts';

type ArgumentsOf<Declared> =
  Declared extends Attribute<infer Args>
    ? {
        [I in keyof Args]: ArgumentFor<Declared, Args[I]>;
      }
    : never;

/** A chain method for each attribute of a table. */
export type Methods<Table, Self> = {
  [Name in keyof Table]: (...args: ArgumentsOf<Table[Name]>) => Self;
};

/** What `Text('a')` returns. Its fields start with `$` to stay clear of attribute names. */
export class Chain {
  /** A function where the node is made by the first attribute, as a custom component's wrapper is. */
  $node: ArkNode | (() => ArkNode);
  /** Inside a style block, calls add to the block's layer and make no binding of their own. */
  readonly $values: Values | null;
  /** For a node that is yet to be made. */
  declare $isArkTS?: true;

  constructor(node: ArkNode | (() => ArkNode), values: Values | null) {
    this.$node = node;
    this.$values = values;
  }
}

export function nodeOfChain(chain: Chain): ArkNode {
  if (typeof chain.$node === 'function') {
    chain.$node = chain.$node();
    chain.$node.isArkTS = chain.$isArkTS === true;
  }
  return chain.$node;
}

function methodFor(name: string, declared: Attribute): (this: Chain, ...args: unknown[]) => Chain {
  return function (...args) {
    if (this.$values) collect(nodeOfChain(this), name, declared, args, this.$values);
    else applyAttribute(nodeOfChain(this), name, declared, args);
    return this;
  };
}

/** Reached only by names that no table has, from code that the compiler or TypeScript did not check. */
const unknownAttributes: ProxyHandler<object> = {
  get(target, name, chain: Chain): unknown {
    if (
      typeof name === 'symbol' ||
      name in target ||
      name === 'then' ||
      name === 'toJSON' ||
      name[0] === '$'
    ) {
      return Reflect.get(target, name, chain);
    }
    return (): Chain => {
      const node = nodeOfChain(chain);
      warnUnknownAttribute(node.type.name, name, node.path);
      return chain;
    };
  },
};

export function chainClassFor(table: AttributeTable): typeof Chain {
  class ComponentChain extends Chain {}
  Object.setPrototypeOf(ComponentChain.prototype, new Proxy(Chain.prototype, unknownAttributes));
  for (const [name, declared] of Object.entries(table)) {
    Object.defineProperty(ComponentChain.prototype, name, {
      value: methodFor(name, declared),
      writable: true,
    });
  }
  return ComponentChain;
}
