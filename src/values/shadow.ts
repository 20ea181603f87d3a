import { parseColor, type ColorInput, type CssColor } from './color.ts';
import { ShadowStyle, type ShadowType } from './enums/paint.ts';
import { density, fromEnvironment } from './environment.ts';
import { parseVp } from './length.ts';
import { warnUnknownFields } from './parse.ts';
import type { Resource } from './resource.ts';

/** Numbers are px, unlike most of ArkUI's lengths. */
export interface ShadowOptions {
  radius: number | Resource;
  type?: ShadowType;
  color?: ColorInput;
  offsetX?: number | Resource;
  offsetY?: number | Resource;
}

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

export function parseShadow(input: ShadowOptions | ShadowStyle | undefined): Shadow | undefined {
  if (typeof input === 'number') {
    if (!(input in ShadowStyle)) return undefined;
    const [y, blur, color] = PRESETS[input];
    return { x: 0, y, blur, color };
  }
  if (!input) return undefined;
  // ShadowType.COLOR is 0 and the one kind that is drawn; `fill: false` is what CSS does.
  const inUse = Object.fromEntries(Object.entries(input).filter(([, value]) => value));
  warnUnknownFields('shadow', inUse, ['radius', 'color', 'offsetX', 'offsetY']);
  const color = parseColor(input.color) ?? '#000000ff';
  return {
    x: parsePx(input.offsetX),
    y: parsePx(input.offsetY),
    blur: Math.max(0, parsePx(input.radius)),
    color,
  };
}

export function cssShadow({ x, y, blur, color }: Shadow): string {
  return `${x}px ${y}px ${blur}px ${color}`;
}
