import type { Values } from './attribute.ts';
import { withParent } from './cursor.ts';
import type { ArkNode } from './node.ts';

type Listener = (...args: never[]) => unknown;
/** By event name, then by who listens. */
type Listeners = Map<string, Map<unknown, Listener>>;

const listenersByNode = /* @__PURE__ */ new WeakMap<ArkNode, Listeners>();

/** Stands where the node has no handler of its own, since a node watches only for events that have one. */
function placeholder(): void {}

function listenersOf(node: ArkNode): Listeners {
  const existing = listenersByNode.get(node);
  if (existing) return existing;
  const listeners: Listeners = new Map();
  listenersByNode.set(node, listeners);
  node.overhear = (name, args) => {
    let result: unknown;
    for (const listener of [...(listeners.get(name)?.values() ?? [])]) {
      const answer = withParent(null, () => node.guard(name, () => listener(...(args as never[]))));
      result ??= answer;
    }
    return result;
  };
  return listeners;
}

/** Listens to an event beside the node's own handler. Each `key` has one listener; undefined removes it. */
export function listen(node: ArkNode, name: string, key: unknown, listener: Listener | undefined): void {
  const listeners = listenersOf(node);
  const ofEvent = listeners.get(name) ?? new Map<unknown, Listener>();
  listeners.set(name, ofEvent);
  if (listener) ofEvent.set(key, listener);
  else ofEvent.delete(key);
  if (!hasOwnHandler(node, name)) node.store(name, ofEvent.size > 0 ? placeholder : undefined);
}

export function hasListener(node: ArkNode, name: string, key: unknown): boolean {
  return listenersByNode.get(node)?.get(name)?.has(key) ?? false;
}

export function hasOwnHandler(node: ArkNode, name: string): boolean {
  const handler = (node.props as Values)[name];
  return handler !== undefined && handler !== placeholder;
}
