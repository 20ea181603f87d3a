import type { LocalStorage } from './storage.ts';

/** Tells a LocalStorage without naming the class, which a page that has none should not carry. */
export function isLocalStorage(value: unknown): value is LocalStorage {
  return typeof (value as Partial<LocalStorage> | null | undefined)?.setOrCreate === 'function';
}
