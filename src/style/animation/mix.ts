import type { Values } from '../../node/attribute.ts';
import { clamp } from '../../values/parse.ts';

/** A value of the app's own that `@AnimatableExtend` can animate. */
export interface AnimatableArithmetic<T> {
  plus(rhs: AnimatableArithmetic<T>): AnimatableArithmetic<T>;
  subtract(rhs: AnimatableArithmetic<T>): AnimatableArithmetic<T>;
  multiply(scale: number): AnimatableArithmetic<T>;
  equals(rhs: AnimatableArithmetic<T>): boolean;
}

const isColor = (value: unknown): value is string => typeof value === 'string' && /^#[\da-f]{8}$/.test(value);
const isRelative = (value: unknown): boolean => (value as Values | undefined)?.fraction !== undefined;

/** Channels are weighted by alpha, or a fade from transparent would pass through grey. */
function mixColors(from: string, to: string, progress: number): string {
  const byte = (color: string, at: number): number => Number.parseInt(color.slice(at, at + 2), 16);
  const weights = [byte(from, 7) * (1 - progress), byte(to, 7) * progress];
  const alpha = weights[0] + weights[1];
  const channels = [1, 3, 5].map(
    (at) => (byte(from, at) * weights[0] + byte(to, at) * weights[1]) / alpha || 0,
  );
  const hex = (value: number): string =>
    Math.round(clamp(value, 0, 255))
      .toString(16)
      .padStart(2, '0');
  return `#${[...channels, alpha].map(hex).join('')}`;
}

/**
 * The value `progress` of the way between two, which a spring may overshoot. A missing number or colour
 * counts as nothing. What cannot be interpolated takes its new value at once.
 */
export function mix(from: unknown, to: unknown, progress: number): unknown {
  const known = to ?? from;
  if (isRelative(from) || isRelative(to)) {
    [from, to] = [from, to].map((length) => (isRelative(length) ? length : { fraction: 0, vp: length }));
  } else if (typeof known === 'number' && typeof (from ?? 0) === 'number') {
    return Number(from ?? 0) + (Number(to ?? 0) - Number(from ?? 0)) * progress;
  } else if (isColor(known) && isColor(from ?? known)) {
    return mixColors(String(from ?? '#00000000'), String(to ?? '#00000000'), progress);
  }
  if (typeof known !== 'object' && !isRelative(from)) return to ?? (typeof from === 'boolean' ? from : to);
  const [a, b] = [from ?? {}, to ?? {}] as (Values & AnimatableArithmetic<unknown>)[];
  if (typeof a !== 'object' || known === null) return to;
  if (typeof a.plus === 'function' && to) return a.plus(b.subtract(a).multiply(progress));
  const mixed = (Array.isArray(known) ? [] : {}) as Values;
  for (const key in { ...a, ...b }) {
    // A pivot that is left out is the middle.
    const unset = /^center[XY]/.test(key) ? { fraction: 0.5, vp: 0 } : undefined;
    mixed[key] = mix(a[key] ?? unset, b[key] ?? unset, progress);
  }
  return mixed;
}
