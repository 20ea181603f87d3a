import { AraratError, message } from '../../values/report.ts';
import type { Color, Rect } from './common2d.ts';

/** A native object on a device: state holds it as it is, with no proxy and no copy. */
export class DrawingObject {
  get [Symbol.toStringTag](): string {
    return 'DrawingObject';
  }
}

/** How a filter is run. */
export const FILTER = /* @__PURE__ */ Symbol('filter');

export const placeOf = ({ left, top, right, bottom }: Rect) =>
  [left, top, right - left, bottom - top] as const;

export function invalid(api: string, cause: string, remedy: string): AraratError {
  return new AraratError(message('drawing_argument', cause, remedy), `drawing.${api}`, 401);
}

/** Gives a copy. */
export function checkColorMatrix(api: string, matrix: readonly number[]): number[] {
  if (matrix?.length === 20 && matrix.every(Number.isFinite)) return [...matrix];
  throw invalid(api, 'That is not a colour matrix.', 'Give 20 numbers.');
}

export type ColorArguments =
  [color: Color | number] | [alpha: number, red: number, green: number, blue: number];

/** A number is 0xAARRGGBB. */
export function toArgb(api: string, ...[color, ...rest]: ColorArguments): number {
  if (typeof color === 'number' && rest.length === 0) return color >>> 0;
  const channels =
    typeof color === 'number' ? [color, ...rest] : [color?.alpha, color?.red, color?.green, color?.blue];
  if (!channels.every((channel) => channel >= 0 && channel <= 255)) {
    throw invalid(
      api,
      `[${channels.join(', ')}] is not a colour.`,
      'Give alpha, red, green and blue from 0 to 255.',
    );
  }
  return channels.reduce((argb, channel) => argb * 256 + Math.trunc(channel), 0);
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
