import { LocalStorage, type AbstractProperty, type SubscribedAbstractProperty } from './storage.ts';

let storage: LocalStorage | undefined;

/** The storage behind `AppStorage`. */
export function appStorage(): LocalStorage {
  return (storage ??= Object.assign(new LocalStorage(), { label: 'AppStorage' }));
}

const methods = {
  has: (propName: string): boolean => appStorage().has(propName),
  keys: (): IterableIterator<string> => appStorage().keys(),
  size: (): number => appStorage().size(),
  get: <T>(propName: string): T | undefined => appStorage().get(propName),
  set: <T>(propName: string, newValue: T): boolean => appStorage().set(propName, newValue),
  setOrCreate: <T>(propName: string, newValue: T): void => void appStorage().setOrCreate(propName, newValue),
  ref: <T>(propName: string): AbstractProperty<T> | undefined => appStorage().ref(propName),
  setAndRef: <T>(propName: string, defaultValue: T): AbstractProperty<T> =>
    appStorage().setAndRef(propName, defaultValue),
  link: <T>(propName: string): SubscribedAbstractProperty<T> | undefined => appStorage().link(propName),
  setAndLink: <T>(propName: string, defaultValue: T): SubscribedAbstractProperty<T> =>
    appStorage().setAndLink(propName, defaultValue),
  prop: <T>(propName: string): SubscribedAbstractProperty<T> | undefined => appStorage().prop(propName),
  setAndProp: <T>(propName: string, defaultValue: T): SubscribedAbstractProperty<T> =>
    appStorage().setAndProp(propName, defaultValue),
  delete: (propName: string): boolean => appStorage().delete(propName),
  clear: (): boolean => appStorage().clear(),
};

function withOldNames() {
  return {
    ...methods,
    /** @deprecated Use `has`. */
    Has: methods.has,
    /** @deprecated Use `keys`. */
    Keys: methods.keys,
    /** @deprecated Use `size`. */
    Size: methods.size,
    /** @deprecated Use `get`. */
    Get: methods.get,
    /** @deprecated Use `set`. */
    Set: methods.set,
    /** @deprecated Use `setOrCreate`. */
    SetOrCreate: methods.setOrCreate,
    /** @deprecated Use `link`. */
    Link: methods.link,
    /** @deprecated Use `setAndLink`. */
    SetAndLink: methods.setAndLink,
    /** @deprecated Use `prop`. */
    Prop: methods.prop,
    /** @deprecated Use `setAndProp`. */
    SetAndProp: methods.setAndProp,
    /** @deprecated Use `delete`. */
    Delete: methods.delete,
    /** @deprecated Use `clear`. */
    Clear: methods.clear,
    /** @deprecated Use `clear`. */
    staticClear: methods.clear,
    /** @deprecated Every stored value is mutable. */
    IsMutable: methods.has,
  };
}

/** State by key, shared by the whole app. Its methods are those of `LocalStorage`. */
export const AppStorage = /* @__PURE__ */ withOldNames();
