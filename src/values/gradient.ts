import { parseColor, type ColorInput, type CssColor } from './color.ts';
import { GradientDirection } from './enums/paint.ts';
import { cssLength, parseAngle, parseLength, type Extent, type Length } from './length.ts';
import { clamp, parseBoolean } from './parse.ts';
import { converted, enumOf, fields, like, listOf, orElse, type InputOf } from './takes.ts';

export interface Gradient {
  readonly shape: 'linear' | 'radial' | 'conic';
  readonly repeating: boolean;
  readonly stops: readonly (readonly [CssColor, number])[];
  /** Degrees, or for a linear gradient the side or corner it runs to. */
  readonly angle?: number | string;
  readonly center?: readonly Extent[];
  readonly radius?: Extent;
}

const TOWARDS = ['left', 'top', 'right', 'bottom', 'left top', 'left bottom', 'right top', 'right bottom'];

const parseStop = like(
  [listOf(parseColor)],
  (stop: [ColorInput, number]) =>
    [parseColor(stop?.[0]) ?? '#00000000', clamp(Number(stop?.[1]) || 0, 0, 1)] as const,
);
const colors = orElse(listOf(parseStop), []);
const repeating = orElse(parseBoolean, false);
const center = like([listOf(parseLength)], (point: [Length, Length] | undefined): Extent[] =>
  [point?.[0], point?.[1]].map((length) => parseLength(length) ?? 0),
);
const turn = orElse(parseAngle, 0);

export const parseLinearGradient = converted(
  fields({
    colors,
    repeating,
    angle: parseAngle,
    direction: orElse(enumOf(GradientDirection), GradientDirection.None),
  }),
  ({ colors: stops, repeating, angle, direction }): Gradient => {
    const side = TOWARDS[direction];
    return { shape: 'linear', repeating, stops, angle: angle ?? (side ? `to ${side}` : 180) };
  },
);

export const parseRadialGradient = converted(
  fields({ colors, repeating, center, radius: orElse(parseLength, 0) }),
  ({ colors: stops, ...others }): Gradient => ({ shape: 'radial', stops, ...others }),
);

export const parseSweepGradient = converted(
  fields({ colors, repeating, center, start: turn, end: turn, rotation: turn }),
  ({ colors: stops, start, end, rotation, ...others }): Gradient => {
    const [from, to] = [start, end].map((degrees) => clamp(degrees, 0, 360) / 360);
    return {
      shape: 'conic',
      stops: stops.map(([color, at]) => [color, from + at * (to - from)]),
      // ArkUI starts at three o'clock, and CSS at twelve.
      angle: 90 + rotation,
      ...others,
    };
  },
);

export interface LinearGradientOptions extends InputOf<typeof parseLinearGradient> {
  colors: [ColorInput, number][];
}

export interface RadialGradientOptions extends InputOf<typeof parseRadialGradient> {
  colors: [ColorInput, number][];
  center: [Length, Length];
  radius: Length;
}

export interface SweepGradientOptions extends InputOf<typeof parseSweepGradient> {
  colors: [ColorInput, number][];
  center: [Length, Length];
}

export function cssGradient({
  shape,
  repeating,
  stops,
  angle,
  center,
  radius = 0,
}: Gradient): string | undefined {
  if (stops.length === 0) return undefined;
  const at = `at ${center?.map(cssLength).join(' ')}`;
  const size = typeof radius === 'number' ? `${radius}px` : `${cssLength(radius)} ${cssLength(radius)}`;
  const geometry = {
    linear: typeof angle === 'number' ? `${angle}deg` : angle,
    radial: `${size} ${at}`,
    conic: `from ${angle}deg ${at}`,
  }[shape];
  const list = (stops.length === 1 ? [stops[0], stops[0]] : stops).map(
    ([color, at]) => `${color} ${at * 100}%`,
  );
  return `${repeating ? 'repeating-' : ''}${shape}-gradient(${geometry},${list.join()})`;
}
