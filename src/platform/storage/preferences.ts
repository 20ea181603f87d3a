import { AraratError, reportError } from '../../values/report.ts';
import { checkArguments, fields, keep } from '../../values/takes.ts';
import { Listeners, promiseOrCallback, type AsyncCallback, type Callback } from '../callbacks.ts';
import { badArgument } from '../messages.ts';
import { decode, encode, isPlainObject, type Json } from './codec.ts';
import { StoredEntry } from './entry.ts';

export const MAX_KEY_LENGTH = 1024;
export const MAX_VALUE_LENGTH = 16 * 1024 * 1024;

const PARAMETER_ERROR = 401;

type Name = string | { name: string };

function checked(key: string, api: string): string {
  if (typeof key === 'string' && key && key.length <= MAX_KEY_LENGTH) return key;
  const expected = `a name of 1 to ${MAX_KEY_LENGTH} characters`;
  throw new AraratError(badArgument(api, expected), undefined, PARAMETER_ERROR);
}

const nameOptions = /* @__PURE__ */ fields({ name: keep });

function entryOf(name: Name): StoredEntry {
  checkArguments('preferences', nameOptions, [name]);
  return new StoredEntry(
    'preferences',
    checked(typeof name === 'object' ? name.name : name, 'preferences'),
    isPlainObject,
  );
}

/** Values are held encoded, so that what goes in and what comes out are copies. */
function valuesOf(stored: { value: unknown } | undefined): Map<string, Json> {
  return new Map(Object.entries(stored?.value ?? {}).map(([key, value]) => [key, encode(value)]));
}

const toObject = (values: Map<string, Json>): Record<string, unknown> =>
  Object.fromEntries([...values].map(([key, json]) => [key, decode(json)]));

/** Changes stay in memory until `flush`, as on a device. */
class Preferences {
  private readonly values: Map<string, Json>;
  private readonly changed = new Set<string>();
  private readonly listeners = new Listeners<{ change: string }>('Preferences', ['change']);

  constructor(private readonly entry: StoredEntry) {
    this.values = valuesOf(entry.load());
  }

  getSync(key: string, fallback: unknown): unknown {
    const json = this.values.get(key);
    return json === undefined ? fallback : decode(json);
  }

  getAllSync(): Record<string, unknown> {
    return toObject(this.values);
  }

  hasSync(key: string): boolean {
    return this.values.has(key);
  }

  putSync(key: string, value: unknown): void {
    this.values.set(checked(key, 'Preferences.put'), encode(value));
    this.changed.add(key);
  }

  deleteSync(key: string): void {
    if (this.values.delete(key)) this.changed.add(key);
  }

  clearSync(): void {
    for (const key of [...this.values.keys()]) this.deleteSync(key);
  }

  flushSync(): void {
    if (this.changed.size === 0) return;
    try {
      // Only our own changes go in, so that another tab's are kept.
      const merged = valuesOf(this.entry.read());
      for (const key of this.changed) {
        const json = this.values.get(key);
        if (json === undefined) merged.delete(key);
        else merged.set(key, json);
      }
      this.entry.write(encode(toObject(merged)));
    } catch (error) {
      // Apps seldom look at the result of a flush, and lost data must not go unnoticed.
      reportError(error, 'Preferences.flush');
      throw error;
    }
    const keys = [...this.changed];
    this.changed.clear();
    for (const key of keys) this.listeners.emit('change', key);
  }

  get(key: string, fallback: unknown, callback?: AsyncCallback<unknown>): Promise<unknown> {
    return promiseOrCallback(callback, () => this.getSync(key, fallback));
  }

  getAll(callback?: AsyncCallback<object>): Promise<object> {
    return promiseOrCallback(callback, () => this.getAllSync());
  }

  has(key: string, callback?: AsyncCallback<boolean>): Promise<boolean> {
    return promiseOrCallback(callback, () => this.hasSync(key));
  }

  put(key: string, value: unknown, callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.putSync(key, value));
  }

  delete(key: string, callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.deleteSync(key));
  }

  clear(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.clearSync());
  }

  flush(callback?: AsyncCallback<void>): Promise<void> {
    return promiseOrCallback(callback, () => this.flushSync());
  }

  on(type: 'change', callback: Callback<string>): void {
    this.listeners.on(type, callback);
  }

  off(type: 'change', callback?: Callback<string>): void {
    this.listeners.off(type, callback);
  }
}

const open = /* @__PURE__ */ new Map<string, Preferences>();

export function getPreferencesSync(_context: unknown, name: Name): Preferences {
  const entry = entryOf(name);
  const preferences = open.get(entry.key) ?? new Preferences(entry);
  open.set(entry.key, preferences);
  return preferences;
}

export function getPreferences(
  context: unknown,
  name: Name,
  callback?: AsyncCallback<Preferences>,
): Promise<Preferences> {
  return promiseOrCallback(callback, () => getPreferencesSync(context, name));
}

export function removePreferencesFromCacheSync(_context: unknown, name: Name): void {
  open.delete(entryOf(name).key);
}

export function removePreferencesFromCache(
  context: unknown,
  name: Name,
  callback?: AsyncCallback<void>,
): Promise<void> {
  return promiseOrCallback(callback, () => removePreferencesFromCacheSync(context, name));
}

export function deletePreferences(
  context: unknown,
  name: Name,
  callback?: AsyncCallback<void>,
): Promise<void> {
  return promiseOrCallback(callback, () => {
    removePreferencesFromCacheSync(context, name);
    entryOf(name).delete();
  });
}

export type { Preferences };
