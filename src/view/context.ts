import { buildInto, requireParent } from '../node/cursor.ts';
import { TreeNode } from '../node/tree.ts';
import type { Owner } from '../state/owner.ts';
import { AraratError } from '../values/report.ts';
import { contextNotProvided, contextWithoutOwner, notAContext, requireFunction } from './messages.ts';
import { currentOwner } from './scope.ts';

/** Names a value that a component hands to all that it builds. `createContext` makes one. */
export interface ContextKey<T> {
  readonly name: string;
  readonly defaultValue?: T;
}

class ProviderNode extends TreeNode {
  constructor(
    owner: Owner,
    readonly key: ContextKey<unknown>,
    readonly value: unknown,
  ) {
    super('', owner);
  }
}

function requireKey(caller: string, key: ContextKey<unknown>): void {
  if (typeof key?.name !== 'string' || typeof key !== 'object') throw new AraratError(notAContext(caller));
}

/** `name` is for messages. With no default, using the context where nothing provides it is an error. */
export function createContext<T>(name: string, ...fallback: [defaultValue?: T]): ContextKey<T> {
  const key = fallback.length > 0 ? { name, defaultValue: fallback[0] } : { name };
  requireKey('createContext()', key as ContextKey<T>);
  return key as ContextKey<T>;
}

/** Builds `children`, in which `useContext(key)` gives `value`. It adds no box. */
export function provideContext<T>(key: ContextKey<T>, value: NoInfer<T>, children: () => void): void {
  requireKey('provideContext()', key);
  requireFunction('provideContext()', children);
  const parent = requireParent('provideContext');
  const node = new ProviderNode(parent, key, value);
  parent.insert(node);
  buildInto(node, children);
}

/** The value of the nearest `provideContext` around the caller, or else the context's default. */
export function useContext<T>(key: ContextKey<T>): T {
  requireKey('useContext()', key);
  const caller = currentOwner();
  if (!caller) throw new AraratError(contextWithoutOwner(key.name));
  for (let owner: Owner | null = caller; owner; owner = owner.owner) {
    if (owner instanceof ProviderNode && owner.key === key) return owner.value as T;
  }
  if ('defaultValue' in key) return key.defaultValue as T;
  throw new AraratError(contextNotProvided(key.name));
}
