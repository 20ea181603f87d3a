import { readAsCss, reading, readsCss } from './reading.ts';
import { resolve, type Resource } from './resource.ts';

/** The values a device has at run time. The SDK's declarations give none. */
export enum Color {
  White = '#ffffffff',
  Black = '#ff000000',
  Blue = '#ff0000ff',
  Brown = '#ffa52a2a',
  Gray = '#ff808080',
  Green = '#ff008000',
  // eslint-disable-next-line @typescript-eslint/no-duplicate-enum-values -- both spellings are in the SDK
  Grey = '#ff808080',
  Orange = '#ffffa500',
  Pink = '#ffffc0cb',
  Red = '#ffff0000',
  Yellow = '#ffffff00',
  Transparent = '#00000000',
}

export type ResourceColor = Color | number | string | Resource;

/** Also a `ColorMetrics`. */
export type ColorInput = ResourceColor | { readonly color: string };

/** `#rrggbbaa`. Made only from numbers, so a user's string never reaches a style. */
export type CssColor = `#${string}`;

const NAMES: Record<string, number> = {
  '': 0,
  transparent: 0,
  black: 0xff000000,
  white: 0xffffffff,
  red: 0xffff0000,
  blue: 0xff0000ff,
  green: 0xff00ff00,
  gray: 0xffc0c0c0,
};

function parseText(written: string): number | undefined {
  const text = written.replaceAll(' ', '').toLowerCase();
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const digits = text.length < 6 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
    return Number.parseInt(digits.padStart(8, 'f'), 16);
  }
  const match = /^rgba?\((\d+),(\d+),(\d+)(?:,(\d*\.?\d+))?\)$/.exec(text);
  if (match) {
    const [red, green, blue] = match.slice(1, 4).map((part) => Math.min(255, Number(part)));
    const alpha = Math.round(Math.min(1, Number(match[4] ?? 1)) * 255);
    return ((alpha << 24) | (red << 16) | (green << 8) | blue) >>> 0;
  }
  if (/^(0x[\da-f]+|\d+)$/.test(text)) return parseArgb(Number(text));
  return Object.hasOwn(NAMES, text) ? NAMES[text] : undefined;
}

/** 0xAARRGGBB, or undefined for what is not a colour. */
export function parseArgb(input: ColorInput | undefined): number | undefined {
  const value = resolve(input);
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) return undefined;
    // A zero top byte means opaque, so that 0xff0000 is red.
    return (value >>> 24 === 0 ? value | 0xff000000 : value) >>> 0;
  }
  const text = typeof value === 'string' ? value : value?.color;
  if (typeof text !== 'string') return undefined;
  // The two names that mean another colour in CSS.
  const differs = reading.subject && /^(green|gray)$/i.test(text) && readsCss();
  return (differs ? undefined : parseText(text)) ?? readAsCss(text, 'colour', parseText);
}

export function argbToCss(argb: number): CssColor {
  return `#${(((argb << 8) | (argb >>> 24)) >>> 0).toString(16).padStart(8, '0')}`;
}

export function cssToArgb(color: CssColor): number {
  const rgba = Number.parseInt(color.slice(1), 16);
  return ((rgba >>> 8) | (rgba << 24)) >>> 0;
}

export function parseColor(input: ColorInput | undefined): CssColor | undefined {
  const argb = parseArgb(input);
  return argb === undefined ? undefined : argbToCss(argb);
}
