import { nodeOfChain, type Chain } from '../node/chain.ts';
import { buildInto, requireParent } from '../node/cursor.ts';
import { TreeNode } from '../node/tree.ts';
import type { CommonAttribute } from './common.ts';
import { wrapInCommon } from './component/wrapper.ts';
import { warn, warnUnsupported } from '../values/report.ts';
import { deviceOnly, refuse } from '../values/stand-ins.ts';

/** Shows the children of a component that is not implemented. */
export function unsupportedComponent(name: string, place?: string, children?: () => void): CommonAttribute {
  warnUnsupported(name, place);
  const parent = requireParent(name);
  const node = new TreeNode(name, parent);
  parent.insert(node);
  const chain = wrapInCommon(node);
  // The box is made now, or with no attribute the children would be laid out as the parent's own.
  nodeOfChain(chain as unknown as Chain);
  if (children) buildInto(node, children);
  return chain;
}

/** For `.use()`, in place of an attribute that is not implemented. */
export function unsupportedAttribute(name: string, place?: string): () => void {
  return () => warnUnsupported(name, place);
}

/** A class, or a prototype with a member's name: what a legacy decorator is called with. */
function isDecorating([target, name, ...rest]: unknown[]): boolean {
  if (typeof target === 'function' && /^class\b/.test(Function.prototype.toString.call(target))) return true;
  return rest.length === 1 && typeof name === 'string' && Object.hasOwn(Object(target), 'constructor');
}

/** The modifier of a component that is not implemented takes its attributes, so that the page around it is built. */
const anyAttribute: ProxyHandler<object> = {
  get: (base, key, modifier: object): unknown =>
    typeof key === 'symbol' || key in base || key === 'then' || key === 'toJSON'
      ? Reflect.get(base, key)
      : () => modifier,
};

/** A system service, as opposed to a part of the UI. */
const DEVICE_API = /^@(ohos|kit|system|hms)\.(?!arkui\b)/i;

/**
 * Stands in for an API that is not implemented: whatever is done with it warns once and goes on.
 * But a call of a system service fails, as on a device that lacks it, or the app would wait for its result.
 */
export function unsupportedApi(name: string, place?: string): unknown {
  const used = () => (DEVICE_API.test(name) ? warn(deviceOnly(name), place) : warnUnsupported(name, place));
  // Not an arrow function, which could not be constructed or extended.
  function target(): void {}
  if (name.endsWith('Modifier')) target.prototype = new Proxy({}, anyAttribute);
  const standIn: unknown = new Proxy(target, {
    get(_, key) {
      if (key === 'then') return undefined;
      if (key === 'prototype') return target.prototype;
      if (key === Symbol.hasInstance) return () => false;
      used();
      if (key === Symbol.toPrimitive) return (hint: string) => (hint === 'number' ? 0 : '');
      if (key === Symbol.iterator) return () => [][Symbol.iterator]();
      if (key === Symbol.toStringTag) return name;
      if (key === 'toString' || key === 'toJSON') return () => '';
      return typeof key === 'symbol' ? undefined : standIn;
    },
    set() {
      used();
      return true;
    },
    apply(_, __, args) {
      used();
      // A decorator's result would replace what it decorates.
      if (isDecorating(args)) return undefined;
      if (DEVICE_API.test(name)) throw refuse(name, place);
      return standIn;
    },
    construct(_, __, constructed) {
      used();
      return constructed === standIn ? standIn : Object.create(constructed.prototype);
    },
  });
  return standIn;
}
