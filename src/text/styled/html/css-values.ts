// Reads the CSS of a style attribute, with no DOM. What it does not understand gives undefined.
import colorNames from 'color-name';
import { clamp } from '../../../values/parse.ts';

/** No real value is longer, and the patterns below stay fast on what is left. */
const MAX_VALUE = 1000;
const UNITS: Record<string, number | undefined> = {
  '': 1,
  px: 1,
  vp: 1,
  fp: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  rem: 16,
};

/** Splits at `separators`, except inside quotes and brackets. */
export function split(text: string, separators: string): string[] {
  const parts: string[] = [];
  let [start, depth, quote] = [0, 0, ''];
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '(') depth++;
    else if (character === ')') depth = Math.max(0, depth - 1);
    else if (depth === 0 && separators.includes(character)) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

export const words = (value: string): string[] => split(value, ' \t\n');

/** In order. Names are in lower case, and so are values, apart from the names of fonts. */
export function declarations(css: string): [property: string, value: string][] {
  return split(css, ';').flatMap((declaration): [string, string][] => {
    const colon = declaration.indexOf(':');
    if (colon < 0 || declaration.length > MAX_VALUE) return [];
    const property = declaration.slice(0, colon).trim().toLowerCase();
    const value = declaration
      .slice(colon + 1)
      .replace(/!\s*important$/i, '')
      .trim();
    return [[property, property === 'font' || property === 'font-family' ? value : value.toLowerCase()]];
  });
}

/** In vp. `em` is the font size that em and % refer to; without it, they give undefined. */
export function length(value: string | undefined, em?: number): number | undefined {
  const [, number, unit] =
    /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]{0,3}|%)$/i.exec(value ?? '') ?? [];
  const scale = unit === 'em' ? em : unit === '%' ? em && em / 100 : UNITS[unit?.toLowerCase()];
  const result = Number(number) * (scale ?? NaN);
  return Number.isFinite(result) ? result : undefined;
}

/** Top, right, bottom and left, from one to four values. */
export function fourLengths(value: string | undefined, em?: number): (number | undefined)[] {
  const [top, right = top, bottom = top, left = right] = words(value ?? '');
  return [top, right, bottom, left].map((side) => length(side, side?.endsWith('%') ? undefined : em));
}

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const turn = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * clamp(Math.min(turn - 3, 9 - turn), -1, 1));
  });
}

function channels(value: string): readonly number[] | undefined {
  if (value === 'transparent') return [0, 0, 0, 0];
  if (Object.hasOwn(colorNames, value)) return colorNames[value as keyof typeof colorNames];
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(value)) {
    const digits = value.length > 5 ? value.slice(1) : value.slice(1).replace(/./g, '$&$&');
    return digits.match(/../g)?.map((pair) => Number.parseInt(pair, 16));
  }
  const [, model, list] = /^(rgb|hsl)a?\((.*)\)$/.exec(value) ?? [];
  if (!model) return undefined;
  const [first, second, third, alpha = '1'] = split(list, ', /');
  const share = (part = '', whole: number): number =>
    Number.parseFloat(part) / (part.endsWith('%') ? 100 : whole);
  const rgb =
    model === 'rgb'
      ? [first, second, third].map((part) => share(part, 255) * 255)
      : fromHsl(Number.parseFloat(first), share(second, 100), share(third, 100));
  return [...rgb, share(alpha, 1) * 255];
}

/** A CSS colour, whose alpha comes last, as ArkUI's `#aarrggbb`. */
export function color(value: string): string | undefined {
  const [red, green, blue, alpha = 255] = channels(value) ?? [];
  const argb = [alpha, red, green, blue];
  if (!argb.every(Number.isFinite)) return undefined;
  return `#${argb
    .map((channel) =>
      Math.round(clamp(channel, 0, 255))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

export const firstColor = (value: string): string | undefined => words(value).map(color).find(Boolean);
