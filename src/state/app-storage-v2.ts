import { AraratError } from '../values/report.ts';
import { noDefaultCreator, storedTypeDiffers } from './messages.ts';

type Constructor<T> = abstract new (...args: never[]) => T;

const stored = /* @__PURE__ */ new Map<string, object>();

/** Objects shared by the whole app. They report their own changes, through `@Trace`. */
export class AppStorageV2 {
  /** The object stored under the key, or the type's name. The creator makes it if there is none. */
  static connect<T extends object>(
    type: Constructor<T>,
    keyOrDefaultCreator?: string | (() => T),
    defaultCreator?: () => T,
  ): T {
    const key = typeof keyOrDefaultCreator === 'string' ? keyOrDefaultCreator : type.name;
    const create = typeof keyOrDefaultCreator === 'function' ? keyOrDefaultCreator : defaultCreator;
    if (!stored.has(key) && !create) throw new AraratError(noDefaultCreator(key));
    const value = stored.get(key) ?? create?.();
    if (!(value instanceof type)) throw new AraratError(storedTypeDiffers(key, type.name));
    stored.set(key, value);
    return value;
  }

  /** Forgets an object. Those who hold it keep it. */
  static remove(keyOrType: string | Constructor<unknown>): void {
    stored.delete(typeof keyOrType === 'string' ? keyOrType : keyOrType.name);
  }

  static keys(): string[] {
    return [...stored.keys()];
  }
}
