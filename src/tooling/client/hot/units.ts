// The top-level pieces of the app's modules, each with the version in use and the one that a save brought.
import { signal } from '@preact/signals-core';
import { currentParent } from '../../../node/cursor.ts';
import { runningOwner } from '../../../state/owner.ts';
import type { Manifest, UnitFacts } from '../../hot/manifest.ts';

/** The top-level variables of one run of a module. */
export type Scope = Readonly<Record<string, readonly [get: () => unknown, set?: (value: unknown) => void]>>;

export type Differs = (name: string) => boolean;

export interface Version {
  readonly facts: UnitFacts;
  readonly scope: Scope;
  readonly value: unknown;
  /** Works the value out again, after a change to something that it uses. */
  readonly remake?: (differs: Differs) => Version;
  /** Does what else it takes to put this version in use. */
  readonly install?: () => void;
}

/** Thrown where a swap would leave the app in a state that no run of its code could reach. */
export class Unsafe extends Error {}

export const UNREADY = Symbol('not yet initialised');

export function read(scope: Scope, name: string): unknown {
  try {
    return scope[name][0]();
  } catch {
    return UNREADY;
  }
}

/** Versions of a class that differ only in their methods share a token, and so count as one value. */
export const tokens = new WeakMap<object, object>();

export function isSame(a: unknown, b: unknown): boolean {
  const token = (value: unknown): unknown => tokens.get(value as object) ?? value;
  return a === UNREADY || b === UNREADY || Object.is(token(a), token(b));
}

export class Module {
  readonly units = new Map<string, Unit>();
  /** Code from any earlier run may still be called, so the variables of all are kept in step. */
  readonly scopes: Scope[] = [];
  /** The latest values of the variables that the app assigns. */
  readonly variables = new Map<string, unknown>();
  hasFinished = false;
  /** Its latest run threw, or has yet to end. */
  isOpen = false;

  constructor(readonly first: Manifest) {}

  assign(name: string, value: unknown): void {
    for (const scope of this.scopes) if (read(scope, name) !== UNREADY) scope[name][1]?.(value);
  }
}

export const modules = new Map<string, Module>();

export const allUnits = (): Unit[] => [...modules.values()].flatMap(({ units }) => [...units.values()]);

/** Whether top-level code is running, and the functions that are being called. */
export const now = { isStarting: false, calls: [] as Unit[], building: (_: Unit): void => {} };

export class Unit {
  staged: Version | undefined;
  /** What the module gives out for a function. It calls the version in use. */
  proxy: unknown;
  /** Why the effects of a function's earlier calls cannot be brought up to date. */
  obstacle: string | undefined;
  /** Read in each call, so that a computed signal or an effect that called the function runs again. */
  readonly changes = signal(0);

  constructor(
    readonly module: Module,
    public current: Version,
  ) {}

  get place(): string {
    return `${this.current.facts.label} in ${this.module.first.file}`;
  }

  use(version: Version): void {
    const { name, kind } = version.facts;
    this.current = version;
    version.install?.();
    if (!name || kind === 'function') return;
    this.module.variables.delete(name);
    this.module.assign(name, version.value);
  }
}

type Callable = (...args: unknown[]) => unknown;

export function proxyFor(unit: Unit): unknown {
  function call<Result>(run: (latest: Callable) => Result): Result {
    void unit.changes.value;
    if (currentParent()) now.building(unit);
    else if (now.isStarting && !runningOwner()) unit.obstacle = 'ran when the app started';
    now.calls.push(unit);
    try {
      return run(unit.current.value as Callable);
    } finally {
      now.calls.pop();
    }
  }
  return new Proxy(unit.current.value as Callable, {
    apply: (_, self, args: unknown[]) => call((latest) => Reflect.apply(latest, self, args)),
    construct: (_, args, type) => call((latest) => Reflect.construct(latest, args, type) as object),
    // ForEach looks at how many parameters a function declares.
    get: (first, key): unknown =>
      Reflect.get(key === 'length' ? (unit.current.value as Callable) : first, key),
  });
}
