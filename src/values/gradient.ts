import { parseColor, type ColorInput, type CssColor } from './color.ts';
import { GradientDirection } from './enums/paint.ts';
import { cssLength, parseAngle, parseLength, type Extent, type Length } from './length.ts';
import { clamp } from './parse.ts';

interface GradientOptions {
  colors: [ColorInput, number][];
  repeating?: boolean;
}

export interface LinearGradientOptions extends GradientOptions {
  angle?: number | string;
  direction?: GradientDirection;
}

export interface RadialGradientOptions extends GradientOptions {
  center: [Length, Length];
  radius: Length;
}

export interface SweepGradientOptions extends GradientOptions {
  center: [Length, Length];
  start?: number | string;
  end?: number | string;
  rotation?: number | string;
}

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

function common(options: GradientOptions): Pick<Gradient, 'stops' | 'repeating'> {
  const colors = Array.isArray(options.colors) ? options.colors : [];
  return {
    repeating: options.repeating === true,
    stops: colors.map(([color, at]) => [parseColor(color) ?? '#00000000', clamp(Number(at) || 0, 0, 1)]),
  };
}

const parseCenter = (center: [Length, Length] | undefined): Extent[] =>
  [center?.[0], center?.[1]].map((length) => parseLength(length) ?? 0);

export function parseLinearGradient(options: LinearGradientOptions | undefined): Gradient | undefined {
  if (!options) return undefined;
  const side = TOWARDS[options.direction ?? GradientDirection.None];
  return {
    shape: 'linear',
    ...common(options),
    angle: parseAngle(options.angle) ?? (side ? `to ${side}` : 180),
  };
}

export function parseRadialGradient(options: RadialGradientOptions | undefined): Gradient | undefined {
  if (!options) return undefined;
  const radius = parseLength(options.radius) ?? 0;
  return { shape: 'radial', ...common(options), center: parseCenter(options.center), radius };
}

export function parseSweepGradient(options: SweepGradientOptions | undefined): Gradient | undefined {
  if (!options) return undefined;
  const start = clamp(parseAngle(options.start) ?? 0, 0, 360) / 360;
  const end = clamp(parseAngle(options.end) ?? 0, 0, 360) / 360;
  const { stops, repeating } = common(options);
  return {
    shape: 'conic',
    repeating,
    stops: stops.map(([color, at]) => [color, start + at * (end - start)]),
    // ArkUI starts at three o'clock, and CSS at twelve.
    angle: 90 + (parseAngle(options.rotation) ?? 0),
    center: parseCenter(options.center),
  };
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
