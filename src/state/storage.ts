import * as missing from '../sdk/missing.generated.ts';
import { addStandIns } from '../values/stand-ins.ts';
import { oneWayCopy, StateCell, type Cell } from './cell.ts';
import { Owner } from './owner.ts';

/** Reads and writes one stored value. */
export interface AbstractProperty<T> {
  get(): T;
  set(newValue: T): void;
  /** The value's key. */
  info(): string;
}

/** A subscription to a stored value, which cannot be deleted until `aboutToBeDeleted` ends it. */
export interface SubscribedAbstractProperty<T> extends AbstractProperty<T> {
  aboutToBeDeleted(): void;
}

class Stored<T> extends StateCell<T> {
  subscribers = 0;
}

function handle<T>(key: string, cell: Cell<T>): AbstractProperty<T> {
  return { get: () => cell.get(), set: (value) => cell.set(value), info: () => key };
}

let shared: LocalStorage | undefined;

/** Sets what `LocalStorage.getShared()` and `@Entry({ useSharedStorage: true })` give. */
export function setSharedStorage(storage: LocalStorage | undefined): void {
  shared = storage;
}

/** State by key, shared by the components of a page. */
export class LocalStorage {
  readonly #entries = new Map<string, Stored<unknown>>();
  /** @internal What messages call this storage. */
  label = 'LocalStorage';

  constructor(initializingProperties: object = {}) {
    for (const [key, value] of Object.entries(initializingProperties ?? {})) this.setOrCreate(key, value);
  }

  static getShared(): LocalStorage {
    return (shared ??= new LocalStorage());
  }

  /** @deprecated Use `getShared`. */
  static GetShared(): LocalStorage {
    return LocalStorage.getShared();
  }

  get [Symbol.toStringTag](): string {
    return 'LocalStorage';
  }

  has(propName: string): boolean {
    return this.#entries.has(propName);
  }

  keys(): IterableIterator<string> {
    return this.#entries.keys();
  }

  size(): number {
    return this.#entries.size;
  }

  get<T>(propName: string): T | undefined {
    return this.#entries.get(propName)?.get() as T | undefined;
  }

  /** Returns false, and stores nothing, where the key does not exist. */
  set<T>(propName: string, newValue: T): boolean {
    const entry = this.#entries.get(propName);
    entry?.set(newValue);
    return entry !== undefined;
  }

  setOrCreate<T>(propName: string, newValue: T): boolean {
    if (!this.set(propName, newValue)) this.#entry(propName, newValue);
    return true;
  }

  ref<T>(propName: string): AbstractProperty<T> | undefined {
    return this.has(propName) ? this.setAndRef(propName, undefined as T) : undefined;
  }

  setAndRef<T>(propName: string, defaultValue: T): AbstractProperty<T> {
    return handle(propName, this.#entry(propName, defaultValue));
  }

  link<T>(propName: string): SubscribedAbstractProperty<T> | undefined {
    return this.has(propName) ? this.setAndLink(propName, undefined as T) : undefined;
  }

  setAndLink<T>(propName: string, defaultValue: T): SubscribedAbstractProperty<T> {
    return this.#subscription(propName, defaultValue, 'link');
  }

  prop<T>(propName: string): SubscribedAbstractProperty<T> | undefined {
    return this.has(propName) ? this.setAndProp(propName, undefined as T) : undefined;
  }

  setAndProp<T>(propName: string, defaultValue: T): SubscribedAbstractProperty<T> {
    return this.#subscription(propName, defaultValue, 'prop');
  }

  /** Returns false where the key does not exist or has subscribers. */
  delete(propName: string): boolean {
    return this.#entries.get(propName)?.subscribers === 0 && this.#entries.delete(propName);
  }

  /** Returns false, and deletes nothing, where any key has subscribers. */
  clear(): boolean {
    for (const entry of this.#entries.values()) if (entry.subscribers > 0) return false;
    this.#entries.clear();
    return true;
  }

  /** @internal The stored value (`link`) or a copy that follows it (`prop`), for as long as `owner` lives. */
  subscribe<T>(owner: Owner, key: string, defaultValue: T, mode: 'link' | 'prop'): Cell<T> {
    const entry = this.#entry(key, defaultValue);
    entry.subscribers++;
    owner.onDispose(() => entry.subscribers--);
    return mode === 'link' ? entry : oneWayCopy(owner, entry.name, entry);
  }

  #subscription<T>(key: string, defaultValue: T, mode: 'link' | 'prop'): SubscribedAbstractProperty<T> {
    const owner = new Owner(this.label, null);
    const cell = this.subscribe(owner, key, defaultValue, mode);
    const property = { ...handle(key, cell), aboutToBeDeleted: () => owner.dispose() };
    return addStandIns(property, missing.SubscribedAbstractProperty);
  }

  #entry<T>(key: string, defaultValue: T): Stored<T> {
    if (!this.has(key)) this.#entries.set(key, new Stored<unknown>(`${this.label} '${key}'`, defaultValue));
    return this.#entries.get(key) as Stored<T>;
  }
}
