// @ohos.util.json
import { checked, fields, keep } from '../../values/takes.ts';

export const { stringify } = JSON;

export const parse = /* @__PURE__ */ checked(
  'json.parse',
  [keep, keep, /* @__PURE__ */ fields({})],
  (text: string, reviver?: Parameters<typeof JSON.parse>[1] | null, _options?: object): unknown =>
    JSON.parse(text, reviver ?? undefined),
);

export function has(object: object, key: string): boolean {
  return Object.hasOwn(object, key);
}

export function remove(object: object, key: string): void {
  Reflect.deleteProperty(object, key);
}
