// `$attrs`: a node's attributes as a device prints them.
import type { Values } from '../../node/attribute.ts';
import { isPlain, type ArkNode } from '../../node/node.ts';
import type { CssColor } from '../../values/color.ts';
import {
  parseLength,
  parseNonNegative,
  parseNonNegativeVp,
  parseSize,
  parseVp,
} from '../../values/length.ts';
import { commonFields } from './common-fields.ts';
import { componentFields } from './component-fields.ts';
import { field, length, member, membersOf, printColor, readFields, type Field } from './fields.ts';

const LENGTH_PARSERS: unknown[] = [parseLength, parseNonNegative, parseNonNegativeVp, parseSize, parseVp];

/** Undefined for a handler, a controller and whatever else is not data. */
function printData(value: unknown): unknown {
  if (typeof value === 'string') return /^#[\da-f]{8}$/.test(value) ? printColor(value as CssColor) : value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return value.map(printData);
  if (!isPlain(value)) return undefined;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, printData(inner)]));
}

/** For an attribute that no table lists: its declaration tells what kind of value it has. */
const usualField: Field = (node, name) => {
  const declared = node.type.declarationOf(name);
  if (!declared) return undefined;
  if (membersOf(node, name)) return member()(node, name);
  return (LENGTH_PARSERS.includes(declared.parse) ? length() : field(printData))(node, name);
};

let tables: [ReturnType<typeof commonFields>, ReturnType<typeof componentFields>] | undefined;

export function attributesOf(node: ArkNode): Values {
  const [common, components] = (tables ??= [commonFields(), componentFields()]);
  const usual = Object.fromEntries(Object.keys(node.props).map((name) => [name, usualField]));
  return readFields(node, { ...usual, ...common, ...components[node.type.name] });
}
