// The forms in which a device prints attributes. A field prints the value in effect on a node in one of them.
import type { Values } from '../../node/attribute.ts';
import { isPlain, type ArkNode } from '../../node/node.ts';
import { isOneValue } from '../../signature/check.ts';
import type { EnumObject, Parameter } from '../../signature/parameter.ts';
import { cssToArgb, type CssColor } from '../../values/color.ts';
import {
  LengthUnit,
  parseLength,
  parseNonNegative,
  parseNonNegativeVp,
  parsePixels,
  parseSize,
  parseVp,
  type SizeRule,
  type UnitLength,
} from '../../values/length.ts';
import { onDevice } from '../../values/reading.ts';
import { FontWeight } from '../../values/enums/text.ts';
import { isResource, resolve } from '../../values/resource.ts';
import { firstParameter, type Parser } from '../../values/takes.ts';
import { nameOfEnum } from './enum-names.ts';
import { argumentsOf, isSet, lastArgument, sourcesOf, valueOf } from './source-arguments.ts';

export type Field = (node: ArkNode, name: string) => unknown;
export type Fields = Readonly<Record<string, Field>>;

export function printColor(color: CssColor): string {
  return `#${cssToArgb(color).toString(16).padStart(8, '0').toUpperCase()}`;
}

/** As C++ prints a floating-point number. */
export const printFloat = (value: number): string => value.toFixed(6);

/** `Alignment.Center` for that member. */
export function printMember(members: EnumObject, value: unknown): string {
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

const lengthOf = (leaf: unknown): unknown => onDevice(() => parseLength(leaf as string));

/** A length as it was written. Undefined for what is none. */
export function spell(input: unknown, usualUnit = 'vp'): string | undefined {
  const leaf = resolve(input);
  if (lengthOf(leaf) === undefined) return undefined;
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
  const isSource = (leaf: unknown): boolean => JSON.stringify(lengthOf(leaf)) === JSON.stringify(value);
  const plain = typeof value === 'number' ? value : `${value.fraction * 100}%`;
  return spell(leavesOf(sourcesOf(node, name), key ?? name).find(isSource) ?? plain, unit) ?? '';
}

const LENGTH_PARSERS: unknown[] = [
  parseLength,
  parseNonNegative,
  parseNonNegativeVp,
  parsePixels,
  parseSize,
  parseVp,
];

/** Undefined for a handler, a controller and whatever else is not data. */
function printData(value: unknown): unknown {
  if (typeof value === 'string') return /^#[\da-f]{8}$/.test(value) ? printColor(value as CssColor) : value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return value.map(printData);
  if (!isPlain(value)) return undefined;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, printData(inner)]));
}

/** The name of a weight that was given by name. */
export function weightName(given: unknown): string | undefined {
  const member = Object.entries(FontWeight).find(
    ([key, value]) => value === given || key.toLowerCase() === String(given).toLowerCase(),
  );
  return member && `FontWeight.${member[0]}`;
}

/** In a font, a bare number is in fp. */
function asFont(printed: Values, { size, weight }: Values): Values {
  return {
    ...printed,
    size: printed.size && spell(size, 'fp'),
    weight: weightName(weight) ?? printed.weight,
  };
}

/** An argument in the shape that it was written in, with the default for each part that its parser rejects. */
function printArgument(parameter: Parameter, given: unknown): unknown {
  const { fields, items, members, initial } = parameter;
  if (items && Array.isArray(given)) return given.map((item) => printArgument(items, item));
  if (fields && !isOneValue(given)) {
    const printed = Object.entries(fields).map(([name, each]) => [
      name,
      printArgument(each, (given as Values)[name]),
    ]);
    const all = Object.fromEntries(printed.filter(([, value]) => value !== undefined));
    return 'weight' in fields && 'family' in fields ? asFont(all, given as Values) : all;
  }
  const parse = parameter as Parser<unknown>;
  const value = parse(given);
  const source = initial !== undefined && value === parse(initial) ? initial : given;
  if (value === undefined || source === undefined) return undefined;
  if (members && Object.values(members).includes(source as string)) return printMember(members, source);
  const isLength = LENGTH_PARSERS.includes(parameter.base ?? parameter);
  return isLength ? spell(source) : printData(typeof value === 'object' ? resolve(source) : value);
}

/** How a value is printed unless a device has a way of its own. Its declaration tells what kind it is. */
export const usual: Field = (node, name) => {
  const declared = node.type.declarationOf(name);
  const value = valueOf(node, name);
  if (!declared || value === undefined || declared.takesFunction) return undefined;
  const parameter = firstParameter(declared.parse);
  const { members, opaque, fields } = parameter;
  if (opaque && !fields) return printData(typeof value === 'object' ? undefined : value);
  if (members && Object.values(members).includes(value as string)) return printMember(members, value);
  if (LENGTH_PARSERS.includes(parameter.base ?? parameter) && typeof value !== 'object')
    return printLength(node, name, value as SizeRule);
  const [given] = typeof value === 'object' || members || fields ? argumentsOf(node, name) : [];
  return given === undefined ? printData(value) : printArgument(parameter, given);
};

/** A shorthand's argument. */
export const asWritten: Field = (node, name) => {
  const given = lastArgument(node, name);
  return given === undefined
    ? undefined
    : printArgument(firstParameter(node.type.attributes[name].parse), given);
};

/** `none` is how a device spells having no value. */
/* @__NO_SIDE_EFFECTS__ */
export function field<Value>(
  print: (value: Value, node: ArkNode, name: string) => unknown,
  none?: unknown,
): Field {
  return (node, name) => {
    const value = valueOf<Value>(node, name);
    return value === undefined ? none : print(value, node, name);
  };
}

/** A number or a boolean as it is, and not as text. */
export const raw: Field = /* @__PURE__ */ field((value) => value);
export const float: Field = /* @__PURE__ */ field(printFloat);

/** A length whose bare number is in `unit`. A device gives some lengths of 0 that were never set in `unitOfZero`. */
export const length = (unit = 'vp', unitOfZero = unit): Field =>
  field((value: SizeRule, node, name) =>
    printLength(node, name, value, undefined, value === 0 && !isSet(node, name) ? unitOfZero : unit),
  );

/** `inner`, or `none` where there is no value. */
export const or =
  (none: unknown, inner = usual): Field =>
  (node, name) =>
    inner(node, name) ?? none;

/** An enum's member without the enum's name, as `respell` writes it. */
export const bareMember =
  (respell = (member: string) => member): Field =>
  (node, name) =>
    respell(String(usual(node, name)).split('.')[1]);

/** For a key whose value is stored under another name. */
export const from =
  (stored: string, inner = usual): Field =>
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
  (stored: string, key: string, none?: string, writtenAs = key): Field =>
  (node) => {
    const value = valueOf<Record<string, SizeRule | undefined>>(node, stored)?.[key];
    return value === undefined ? none : printLength(node, stored, value, writtenAs);
  };
