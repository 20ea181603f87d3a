import { density, designWidth, fromEnvironment, windowWidth } from './environment.ts';
import { readAsCss } from './reading.ts';
import { resolve, type Resource } from './resource.ts';

export type Length = string | number | Resource;

export enum LengthMetricsUnit {
  DEFAULT = 0,
  PX = 1,
}

export enum LengthUnit {
  PX = 0,
  VP = 1,
  FP = 2,
  PERCENT = 3,
  LPX = 4,
}

/** A length with its unit. The type of `LengthMetrics`, without its factory methods. */
export interface UnitLength {
  value: number;
  unit: LengthUnit;
}

/** `fraction` of a reference length, plus `vp`. Every `calc()` comes down to this. */
export interface Relative {
  readonly fraction: number;
  readonly vp: number;
}

/** A parsed length: vp, or relative to a length that only layout knows. */
export type Extent = number | Relative;

export class LayoutPolicy {
  /** The parent's content size, less the margin. */
  static readonly matchParent: LayoutPolicy = /* @__PURE__ */ new LayoutPolicy('matchParent');
  /** The content size, within the parent's limit. */
  static readonly wrapContent: LayoutPolicy = /* @__PURE__ */ new LayoutPolicy('wrapContent');
  /** The content size, whatever the parent's limit. */
  static readonly fixAtIdealSize: LayoutPolicy = /* @__PURE__ */ new LayoutPolicy('fixAtIdealSize');

  private constructor(readonly id: 'matchParent' | 'wrapContent' | 'fixAtIdealSize') {}
}

/** What `width` and `height` parse to. */
export type SizeRule = Extent | 'auto' | LayoutPolicy['id'];

const UNIT_NAMES = ['px', 'vp', 'fp', '%', 'lpx'];
const TERM = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(px|vp|fp|lpx|%)?$/i;

function withUnit(value: number, unit: string | undefined): Extent {
  switch (unit) {
    case '%':
      return { fraction: value / 100, vp: 0 };
    case 'px':
      return value / fromEnvironment(density);
    case 'lpx':
      return (value * fromEnvironment(windowWidth)) / fromEnvironment(designWidth);
    default:
      return value;
  }
}

function parseTerm(text: string): Extent | undefined {
  const match = TERM.exec(text);
  return match ? withUnit(Number(match[1]), match[2]?.toLowerCase()) : undefined;
}

function parseCalc(text: string): Extent | undefined {
  const tokens = text.replaceAll('calc', '').match(/[\d.]+(?:e[+-]?\d+)?[a-z%]*|\S/gi) ?? [];
  let at = 0;
  const scale = (term: Relative, by: number): Relative => ({
    fraction: term.fraction * by,
    vp: term.vp * by,
  });

  function factor(): Relative {
    const token = tokens[at++] ?? '';
    if (token === '-') return scale(factor(), -1);
    const term = token === '(' ? sum() : (parseTerm(token) ?? NaN);
    if (token === '(' && tokens[at++] !== ')') return { fraction: 0, vp: NaN };
    return typeof term === 'number' ? { fraction: 0, vp: term } : term;
  }

  function product(): Relative {
    let left = factor();
    while (tokens[at] === '*' || tokens[at] === '/') {
      const divide = tokens[at++] === '/';
      const right = factor();
      if (right.fraction === 0) left = scale(left, divide ? 1 / right.vp : right.vp);
      else left = scale(right, divide || left.fraction !== 0 ? NaN : left.vp);
    }
    return left;
  }

  function sum(): Relative {
    let left = product();
    while (tokens[at] === '+' || tokens[at] === '-') {
      const sign = tokens[at++] === '-' ? -1 : 1;
      const right = scale(product(), sign);
      left = { fraction: left.fraction + right.fraction, vp: left.vp + right.vp };
    }
    return left;
  }

  const result = sum();
  if (at < tokens.length || !Number.isFinite(result.fraction + result.vp)) return undefined;
  return result.fraction === 0 ? result.vp : result;
}

function parseText(text: string): Extent | undefined {
  return text.startsWith('calc') ? parseCalc(text) : parseTerm(text.trim());
}

/** Undefined for anything that is not a length, which clears the attribute. */
export function parseLength(input: Length | UnitLength | undefined): Extent | undefined {
  const value = resolve(input);
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'string') {
    // A formula that makes no sense comes to 0, where any other invalid length counts as not set.
    const invalid = value.startsWith('calc') ? 0 : undefined;
    return parseText(value) ?? readAsCss(value, 'length', parseText) ?? invalid;
  }
  if (!value || !Number.isFinite(value.value)) return undefined;
  // LengthMetrics.percent(1) is 100%.
  return withUnit(
    value.unit === LengthUnit.PERCENT ? value.value * 100 : value.value,
    UNIT_NAMES[value.unit],
  );
}

export function parseNonNegative(input: Length | UnitLength | undefined): Extent | undefined {
  const length = parseLength(input);
  if (length === undefined) return undefined;
  const negative = typeof length === 'number' ? length < 0 : length.fraction < 0 && length.vp <= 0;
  return negative ? undefined : length;
}

/** A length in vp, for attributes that take no percentage. */
export function parseVp(input: Length | UnitLength | undefined): number | undefined {
  const length = parseLength(input);
  return typeof length === 'number' ? length : undefined;
}

export function parseNonNegativeVp(input: Length | UnitLength | undefined): number | undefined {
  const length = parseVp(input);
  return length !== undefined && length >= 0 ? length : undefined;
}

/** A length as CSS writes it, for a custom property. */
export function parsePixels(input: Length | undefined): string | undefined {
  return parseNonNegativeVp(input)?.toString().concat('px');
}

export function parseSize(input: Length | LayoutPolicy | undefined): SizeRule | undefined {
  if (input instanceof LayoutPolicy) return input.id;
  return input === 'auto' ? input : parseNonNegative(input);
}

export function toVp(length: Extent, reference: number): number {
  return typeof length === 'number' ? length : length.fraction * reference + length.vp;
}

export function cssLength(length: Extent): string {
  if (typeof length === 'number') return `${length}px`;
  return `calc(${length.fraction * 100}% + ${length.vp}px)`;
}

/** Degrees, from a number or a string in deg, rad, grad or turn. */
export function parseAngle(input: number | string | undefined): number | undefined {
  const value = Number.parseFloat(String(input));
  if (!Number.isFinite(value)) return undefined;
  const unit = /grad|rad|turn/.exec(String(input))?.[0];
  return value * (unit === 'rad' ? 180 / Math.PI : unit === 'grad' ? 0.9 : unit === 'turn' ? 360 : 1);
}
