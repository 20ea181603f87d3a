import { AppStorage } from '../../state/app-storage.ts';
import { bind } from '../../state/binding.ts';
import { Owner } from '../../state/owner.ts';
import { encode } from './codec.ts';
import { StoredEntry, storedNames } from './entry.ts';
import { saveBeforeLeaving } from './leaving.ts';

/** What keeps each persisted key saved. */
const savers = /* @__PURE__ */ new Map<string, Owner>();

/** The value comes from storage, or else from AppStorage, or else it is the default. */
function persistProp<T>(key: string, defaultValue: T): void {
  if (savers.has(key)) return;
  const entry = new StoredEntry('persistent', key);
  const stored = entry.load();
  if (stored) AppStorage.setOrCreate(key, stored.value);

  const owner = new Owner(`PersistentStorage '${key}'`, null);
  savers.set(key, owner);
  const link = AppStorage.setAndLink(key, defaultValue);
  owner.onDispose(link.aboutToBeDeleted);
  let isFirst = true;
  bind(
    owner,
    'saving',
    () => encode(link.get()),
    (json) => {
      // An entry that exists has nothing new to be told, and a corrupt one was reported just now.
      const isKnown = isFirst && storedNames('persistent').includes(key);
      isFirst = false;
      if (!isKnown) entry.write(json);
    },
  );
  saveBeforeLeaving();
}

function persistProps(properties: readonly { key: string; defaultValue: unknown }[]): void {
  for (const { key, defaultValue } of properties) persistProp(key, defaultValue);
}

/** The value stays in AppStorage. */
function deleteProp(key: string): void {
  savers.get(key)?.dispose();
  savers.delete(key);
  new StoredEntry('persistent', key).delete();
}

const keys = (): string[] => [...savers.keys()];

/** Keeps chosen AppStorage values across visits. */
export const PersistentStorage = {
  persistProp,
  persistProps,
  deleteProp,
  keys,
  /** @deprecated Use `persistProp`. */
  PersistProp: persistProp,
  /** @deprecated Use `persistProps`. */
  PersistProps: persistProps,
  /** @deprecated Use `deleteProp`. */
  DeleteProp: deleteProp,
  /** @deprecated Use `keys`. */
  Keys: keys,
};
