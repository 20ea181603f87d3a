// @ohos.util.json
import { warnOtherOptions } from '../callbacks.ts';

export const { stringify } = JSON;

export function parse(
  text: string,
  reviver?: Parameters<typeof JSON.parse>[1] | null,
  options?: object,
): unknown {
  warnOtherOptions('JSON.parse', options, []);
  return JSON.parse(text, reviver ?? undefined);
}

export function has(object: object, key: string): boolean {
  return Object.hasOwn(object, key);
}

export function remove(object: object, key: string): void {
  Reflect.deleteProperty(object, key);
}
