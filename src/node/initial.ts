// The value that an attribute has until it is set.
import type { Box } from '../layout/box.ts';
import { target } from '../values/environment.ts';
import type { IN_EFFECT, Values } from './attribute.ts';
import type { NodeType } from './node-type.ts';
import type { ArkNode } from './node.ts';

/** The attribute has no value until it is set: it is off, or layout or the content decides. */
export const UNSET = undefined;

/** The attribute has the value that is in effect on the parent, as a Span's font does. */
export const INHERITED = /* @__PURE__ */ Symbol();

/** An initial value that changed at an API level. */
export interface SinceApi<T> {
  (): T;
  readonly level: number;
  readonly value: T;
  readonly before: T;
}

/* @__NO_SIDE_EFFECTS__ */
export function sinceApi<T>(level: number, value: T, before: T): SinceApi<T> {
  return Object.assign(() => (target.api < level ? before : value), { level, value, before });
}

/** A colour of the theme is CSS, which only an element can resolve. */
export function isThemed(value: unknown): value is string {
  return typeof value === 'string' && value.includes('var(--ark-');
}

/** The initial value of what is stored under `name`, as an app would write it. */
export function initialArgument(node: ArkNode, name: string): unknown {
  const initial = node.type.initialOf(name);
  return typeof initial === 'function' ? initial(node) : initial;
}

/** The value that was set, or else the initial one, parsed. */
export function valueInEffect(node: ArkNode, name: string): unknown {
  const set = (node.props as Values)[name];
  return set ?? initialValue(node, name);
}

export function initialValue(node: ArkNode, name: string): unknown {
  const initial = initialArgument(node, name);
  if (initial === INHERITED) return node.parentNode ? valueInEffect(node.parentNode, name) : undefined;
  if (initial === UNSET || isThemed(initial)) return initial;
  return (node.type.declarationOf(name)?.parse as ((input: unknown) => unknown) | undefined)?.(initial);
}

interface Reader {
  readonly $node: ArkNode;
}

const readers = /* @__PURE__ */ new Map<NodeType, new (node: ArkNode) => Reader>();

/** Getters on a prototype, since layout reads through them for every node. */
function readerFor(type: NodeType): new (node: ArkNode) => Reader {
  class TypeReader {
    constructor(readonly $node: ArkNode) {}
  }
  for (const name of type.declarations.keys()) {
    Object.defineProperty(TypeReader.prototype, name, {
      get(this: Reader) {
        return valueInEffect(this.$node, name);
      },
    });
  }
  readers.set(type, TypeReader);
  return TypeReader;
}

/** The attributes of a node, or of a box's node, that have initial values. `props` has only what was set. */
export function inEffect<Filled>(of: { readonly props: { readonly [IN_EFFECT]?: Filled } }): Filled {
  const node = ('host' in of ? (of as Box).host : of) as ArkNode;
  return new (readers.get(node.type) ?? readerFor(node.type))(node) as Filled;
}
