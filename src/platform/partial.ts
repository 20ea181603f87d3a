import { unsupportedApi } from '../view/unsupported.ts';

/** Names that the language and its tools try on any object, and that must stay undefined. */
const isProbe = (key: string): boolean => key === 'then' || key === 'toJSON' || key.startsWith('_');

/**
 * A module or object of which we have only a part. Calling the rest fails by name with error 801,
 * not with a TypeError. `name` starts with the module's, such as `@ohos.window.Window`.
 */
export function partial<T extends object>(name: string, implemented: T): T {
  return new Proxy(implemented, {
    get: (target, key) =>
      key in target || typeof key === 'symbol' || isProbe(key)
        ? Reflect.get(target, key)
        : unsupportedApi(`${name}.${key}`),
  });
}
