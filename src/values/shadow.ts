import { Color, parseColor, type CssColor } from './color.ts';
import { ShadowStyle, ShadowType } from './enums/paint.ts';
import { density, fromEnvironment } from './environment.ts';
import { parseVp } from './length.ts';
import type { Resource } from './resource.ts';
import { converted, either, enumOf, fields, only, orElse, type InputOf, type Parser } from './takes.ts';

export interface Shadow {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly color: CssColor;
}

/** Offset, blur and colour in vp, in the order of ShadowStyle. */
const PRESETS: readonly (readonly [number, number, CssColor])[] = [
  [1, 8, '#00000014'],
  [3, 12, '#0000001a'],
  [4, 20, '#00000026'],
  [6, 28, '#00000033'],
  [6, 20, '#00000026'],
  [10, 32, '#00000033'],
];

function parsePx(input: number | Resource | undefined): number {
  return typeof input === 'number' ? (input || 0) / fromEnvironment(density) : (parseVp(input) ?? 0);
}

const shadowOptions = fields({
  radius: parsePx,
  type: only<ShadowType>(ShadowType.COLOR),
  color: orElse(parseColor, Color.Black),
  offsetX: parsePx,
  offsetY: parsePx,
  fill: only<boolean>(false),
});

/** Numbers are px, unlike most of ArkUI's lengths. */
export interface ShadowOptions extends InputOf<typeof shadowOptions> {
  radius: number | Resource;
}

export const parseShadow: Parser<ShadowOptions | ShadowStyle | undefined, Shadow | undefined> = either(
  converted(enumOf(ShadowStyle), (style): Shadow => {
    const [y, blur, color] = PRESETS[style];
    return { x: 0, y, blur, color };
  }),
  converted(shadowOptions, ({ offsetX, offsetY, radius, color }) => ({
    x: offsetX,
    y: offsetY,
    blur: Math.max(0, radius),
    color,
  })),
);

/** A shadow that is not set grows out of nothing in the other's colour. */
export function fadedShadow(other: Shadow): Shadow {
  return { x: 0, y: 0, blur: 0, color: `${other.color.slice(0, 7) as CssColor}00` };
}

export function cssShadow({ x, y, blur, color }: Shadow): string {
  return `${x}px ${y}px ${blur}px ${color}`;
}
