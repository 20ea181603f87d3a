import { initialValue, isThemed } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { themeColor } from '../../node/theme-color.ts';

/**
 * What stands for `value` at one end of an attribute's animation, where `other` is at the other end.
 * Undefined where there is nothing to interpolate, and the change is made at once.
 */
export function endOf(node: ArkNode, name: string, value: unknown, other: unknown): unknown {
  const known = value ?? initialValue(node, name);
  if (value === undefined && isThemed(known)) return themeColor(node, known);
  const end = node.type.declarationOf(name)?.end;
  return end ? end(node as never, known as never, other as never, value === undefined) : known;
}
