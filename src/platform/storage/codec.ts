// Values to JSON and back. docs/projects.md documents the format; users' saved data depends on it.
import { AraratError } from '../../values/report.ts';
import { notStorable } from '../messages.ts';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const tagged = ($type: string, value: Json = null): Json => ({ $type, value });

function mapValues<From, To>(object: Record<string, From>, convert: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]));
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.getPrototypeOf(value ?? 0) === Object.prototype;
}

/** An instance of a class keeps its fields, and loses its class. */
export function encode(value: unknown, parents: readonly unknown[] = []): Json {
  if (value === undefined) return tagged('undefined');
  if (typeof value === 'bigint') return tagged('bigint', String(value));
  if (typeof value === 'number' && !Number.isFinite(value)) return tagged('number', String(value));
  if (typeof value === 'function' || typeof value === 'symbol')
    throw new AraratError(notStorable(`A ${typeof value}`));
  if (typeof value !== 'object' || value === null) return value as Json;
  if (parents.includes(value)) throw new AraratError(notStorable('An object that contains itself'));

  const inner = (item: unknown): Json => encode(item, [...parents, value]);
  if (Array.isArray(value)) return Array.from(value, inner);
  if (value instanceof Date) return tagged('Date', inner(value.getTime()));
  if (value instanceof Map) return tagged('Map', [...value].map(inner));
  if (value instanceof Set) return tagged('Set', [...value].map(inner));
  if (value instanceof Uint8Array) return tagged('Uint8Array', [...value]);
  const data = Object.entries(value).filter(([, field]) => typeof field !== 'function');
  const fields = mapValues(Object.fromEntries(data), inner);
  return '$type' in fields ? tagged('Object', fields) : fields;
}

/** Throws on what `encode` cannot have written. */
export function decode(json: Json): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(decode);
  if (!('$type' in json)) return mapValues(json, decode);
  const { $type, value } = json;
  switch ($type) {
    case 'undefined':
      return undefined;
    case 'bigint':
      return BigInt(value as string);
    case 'number':
      return Number(value);
    case 'Date':
      return new Date(decode(value) as number);
    case 'Map':
      return new Map((value as Json[]).map(decode) as [unknown, unknown][]);
    case 'Set':
      return new Set((value as Json[]).map(decode));
    case 'Uint8Array':
      return new Uint8Array(value as number[]);
    case 'Object':
      return mapValues(value as Record<string, Json>, decode);
    default:
      throw new TypeError(`it holds the unknown type ${JSON.stringify($type)}`);
  }
}
