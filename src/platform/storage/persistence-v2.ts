import { bind } from '../../state/binding.ts';
import { membersOf } from '../../state/members.ts';
import { noDefaultCreator, storedTypeDiffers } from '../../state/messages.ts';
import { Owner } from '../../state/owner.ts';
import { AraratError, reportError } from '../../values/report.ts';
import { checkArguments, fields, keep } from '../../values/takes.ts';
import { encode, isPlainObject } from './codec.ts';
import { StoredEntry, storedNames } from './entry.ts';
import { saveBeforeLeaving } from './leaving.ts';

type Class<T> = new (...args: never[]) => T;
type KeyOrType = string | Class<unknown>;
type Fields = Record<string, unknown>;
export type PersistenceErrorCallback = (
  key: string,
  reason: 'quota' | 'serialization' | 'unknown',
  message: string,
) => void;

const connected = /* @__PURE__ */ new Map<string, { value: object; owner: Owner }>();
let onError: PersistenceErrorCallback | undefined;

const keyOf = (keyOrType: KeyOrType): string => (typeof keyOrType === 'string' ? keyOrType : keyOrType.name);
const entryOf = (key: string): StoredEntry => new StoredEntry('persistent-v2', key, isPlainObject);

/** Gives saved data the class that `@Type` names, in collections too. */
function revive(data: unknown, type: (new () => unknown) | undefined): unknown {
  if (!type) return data;
  if (Array.isArray(data)) return data.map((item) => revive(item, type));
  if (data instanceof Set) return new Set([...data].map((item) => revive(item, type)));
  if (data instanceof Map) return new Map([...data].map(([key, item]) => [key, revive(item, type)]));
  return isPlainObject(data) ? fill(new type() as object, data) : data;
}

/** A field that was added to the class since the data was saved keeps its initial value. */
function fill<T extends object>(instance: T, data: Fields): T {
  for (const [name, saved] of Object.entries(data)) {
    if (name !== '__proto__') (instance as Fields)[name] = revive(saved, membersOf(instance).get(name)?.type);
  }
  return instance;
}

function attempt<T>(key: string, run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    const { reason, message } = error as { reason?: 'quota' | 'unknown'; message: string };
    if (onError) onError(key, reason ?? 'serialization', message);
    else reportError(error, `PersistenceV2 '${key}'`);
    return undefined;
  }
}

/** Objects that are shared by the whole app and kept across visits. A change to a `@Trace` field saves them. */
export class PersistenceV2 {
  static connect<T extends object>(
    type: Class<T>,
    keyOrCreator?: string | (() => T),
    defaultCreator?: () => T,
  ): T {
    const key = typeof keyOrCreator === 'string' ? keyOrCreator : type.name;
    const create = typeof keyOrCreator === 'function' ? keyOrCreator : defaultCreator;
    const known = connected.get(key)?.value;
    if (known && !(known instanceof type)) throw new AraratError(storedTypeDiffers(key, type.name));
    if (known) return known;

    const entry = entryOf(key);
    let isCurrent = storedNames('persistent-v2').includes(key);
    const saved = attempt(key, () => entry.read())?.value as Fields | undefined;
    if (!saved && !create) throw new AraratError(noDefaultCreator(key));
    const value = fill(create ? create() : new type(), saved ?? {});
    const owner = new Owner(`PersistenceV2 '${key}'`, null);
    connected.set(key, { value, owner });
    bind(
      owner,
      'saving',
      () => attempt(key, () => encode(value)),
      (json) => {
        if (json !== undefined && !isCurrent) attempt(key, () => entry.write(json));
        isCurrent = false;
      },
    );
    saveBeforeLeaving();
    return value;
  }

  /** A page has one module, so the app's store and the module's are the same. */
  static globalConnect<T extends object>(options: {
    type: Class<T>;
    key?: string;
    defaultCreator?: () => T;
  }): T {
    checkArguments('PersistenceV2.globalConnect', fields({ type: keep, key: keep, defaultCreator: keep }), [
      options,
    ]);
    return PersistenceV2.connect(options.type, options.key, options.defaultCreator);
  }

  /** Saves now, which a change to a field without `@Trace` needs. */
  static save(keyOrType: KeyOrType): void {
    const key = keyOf(keyOrType);
    const value = connected.get(key)?.value;
    if (value) attempt(key, () => entryOf(key).write(encode(value)));
  }

  static remove(keyOrType: KeyOrType): void {
    const key = keyOf(keyOrType);
    connected.get(key)?.owner.dispose();
    connected.delete(key);
    entryOf(key).delete();
  }

  static keys(): string[] {
    return [...new Set([...connected.keys(), ...storedNames('persistent-v2')])];
  }

  static notifyOnError(callback: PersistenceErrorCallback | undefined): void {
    onError = callback;
  }
}
