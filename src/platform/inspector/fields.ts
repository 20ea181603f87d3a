// The forms in which a device prints attributes. A field reads one of them from a live node.
import type { Values } from '../../node/attribute.ts';
import { isPlain, type ArkNode } from '../../node/node.ts';
import type { Parameter } from '../../signature/parameter.ts';
import { cssToArgb, type CssColor } from '../../values/color.ts';
import { LengthUnit, parseLength, type SizeRule, type UnitLength } from '../../values/length.ts';
import { isResource, resolve } from '../../values/resource.ts';
import { nameOfEnum } from './enum-names.ts';
import { sourcesOf } from './source-arguments.ts';

export type Field = (node: ArkNode, name: string) => unknown;
export type Fields = Readonly<Record<string, Field>>;
export type Members = Readonly<Record<string, unknown>>;

export const propOf = <Value>(node: ArkNode, name: string): Value | undefined =>
  (node.props as Values)[name] as Value | undefined;

export function printColor(color: CssColor): string {
  return `#${cssToArgb(color).toString(16).padStart(8, '0').toUpperCase()}`;
}

/** As C++ prints a floating-point number. */
export const printFloat = (value: number): string => value.toFixed(6);

/** `Alignment.Center` for that member. */
export function printMember(members: Members, value: unknown): string {
  const owner = nameOfEnum(members);
  const name = Object.keys(members).find((key) => members[key] === value) ?? String(value);
  return owner ? `${owner}.${name}` : name;
}

const UNITS = ['px', 'vp', 'fp', '%', 'lpx'];

/** Every value inside an argument that could be a length. Those under `key` come first. */
function leavesOf(argument: unknown, key?: string): unknown[] {
  if (isResource(argument)) return [resolve(argument)];
  if (Array.isArray(argument)) return argument.flatMap((item) => leavesOf(item, key));
  if (!isPlain(argument) || 'unit' in argument) return [argument];
  return [argument[key ?? ''], ...Object.values(argument)].flatMap((item) => leavesOf(item, key));
}

/** A length as it was written. Undefined for what is none. */
export function spell(input: unknown, usualUnit = 'vp'): string | undefined {
  const leaf = resolve(input);
  if (parseLength(leaf as string) === undefined) return undefined;
  if (typeof leaf === 'object') {
    const { value, unit } = leaf as UnitLength;
    return (unit === LengthUnit.PERCENT ? value * 100 : value).toFixed(2) + UNITS[unit];
  }
  const text = String(leaf).trim();
  if (text.startsWith('calc')) return text;
  return Number.parseFloat(text).toFixed(2) + (/[a-z]+$|%$/i.exec(text)?.[0].toLowerCase() ?? usualUnit);
}

/** A length that is stored on the node under `name`, or inside that value under `key`. */
export function printLength(node: ArkNode, name: string, value: SizeRule, key?: string, unit = 'vp'): string {
  if (typeof value === 'string') return value === 'auto' ? '0.00auto' : `LayoutPolicy.${value}`;
  const isSource = (leaf: unknown): boolean =>
    JSON.stringify(parseLength(leaf as string)) === JSON.stringify(value);
  const plain = typeof value === 'number' ? value : `${value.fraction * 100}%`;
  return spell(leavesOf(sourcesOf(node, name), key ?? name).find(isSource) ?? plain, unit) ?? '';
}

/* @__NO_SIDE_EFFECTS__ */
export function field<Value>(
  print: (value: Value, node: ArkNode, name: string) => unknown,
  unset?: unknown,
): Field {
  return (node, name) => {
    const value = propOf<Value>(node, name);
    return value === undefined ? unset : print(value, node, name);
  };
}

/** The value as it is: a number, a boolean or a string. */
export const raw = (unset?: unknown): Field => field((value) => value, unset);
/** The same as text. */
export const text = (unset?: unknown): Field => field(String, unset === undefined ? unset : String(unset));
export const float = (unset: number): Field => field(printFloat, printFloat(unset));
export const color = (unset?: string): Field => field(printColor, unset);
export const length = (unset?: string, unit?: string): Field =>
  field((value: SizeRule, node, name) => printLength(node, name, value, undefined, unit), unset);

export function membersOf(node: ArkNode, name: string): Members | undefined {
  return (node.type.declarationOf(name)?.parse as Parameter | undefined)?.members;
}

/** A member of the enum that the attribute was declared with. `unset` is a member's name. */
export const member =
  (unset?: string): Field =>
  (node, name) => {
    const members = membersOf(node, name);
    const value = propOf(node, name) ?? members?.[unset ?? ''];
    return members && value !== undefined ? printMember(members, value) : undefined;
  };

/** For a key whose value is stored under another name. */
export const from =
  (stored: string, inner: Field): Field =>
  (node) =>
    inner(node, stored);

export function readFields(node: ArkNode, fields: Fields): Values {
  const entries = Object.entries(fields).map(([name, each]) => [name, each(node, name)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export const group =
  (fields: Fields): Field =>
  (node) =>
    readFields(node, fields);

/** A device prints many objects as a string of JSON. */
export const quoted =
  (inner: Field): Field =>
  (node, name) => {
    const value = inner(node, name);
    return typeof value === 'object' ? JSON.stringify(value) : value;
  };

/** A length inside an object value. */
export const lengthAt =
  (stored: string, key: string, unset?: string, writtenAs = key): Field =>
  (node) => {
    const value = propOf<Record<string, SizeRule | undefined>>(node, stored)?.[key];
    return value === undefined ? unset : printLength(node, stored, value, writtenAs);
  };
