// The colours and shadows of DataPanel and Gauge.
import { parseColor, type ResourceColor } from '../../values/color.ts';
import { parseNonNegativeVp, parseVp, type Length } from '../../values/length.ts';
import { clamp, parseNumber } from '../../values/parse.ts';
import { like, opaque, orElse, type Parser } from '../../values/takes.ts';

export interface ColorStop {
  color: ResourceColor;
  /** From 0 to 1. */
  offset: Length;
}

/** Colours that blend along a part of a DataPanel or a Gauge. */
export class LinearGradient {
  constructor(readonly colorStops: readonly ColorStop[]) {}
}

/** At least one colour, each with its offset. */
export type Paint = readonly (readonly [color: string, offset: number])[];

export const evenly = (...colors: string[]): Paint =>
  colors.map((color, at) => [color, at / (colors.length - 1 || 1)]);

export const parsePaint = opaque((input: ResourceColor | LinearGradient | undefined): Paint | undefined => {
  const given = input instanceof LinearGradient ? input.colorStops : [{ color: input, offset: 0 }];
  const stops = (Array.isArray(given) ? (given as ColorStop[]) : []).flatMap((stop) => {
    const color = parseColor(stop?.color);
    return color ? [[color, clamp(parseNumber(stop.offset) ?? 0, 0, 1)] as const] : [];
  });
  return stops.length > 0 ? stops.sort((a, b) => a[1] - b[1]) : undefined;
});

/** The stops of a CSS gradient, spread between two positions. */
export function cssStops(paint: Paint, from: number, to: number, unit: string): string {
  return [paint[0], ...paint]
    .map(([color, offset]) => `${color} ${from + (to - from) * offset}${unit}`)
    .join();
}

/** For an attribute that null turns off, which gives false. */
/* @__NO_SIDE_EFFECTS__ */
export function orNone<Input, Value>(parser: Parser<Input, Value>): Parser<Input | null, Value | false> {
  return like([parser], (input: Input | null) => input !== null && parser(input));
}

export const shadowFields = {
  radius: orElse((radius: Length | undefined) => parseNonNegativeVp(radius) || undefined, 20),
  offsetX: orElse(parseVp, 5),
  offsetY: orElse(parseVp, 5),
};

export interface Glow {
  readonly radius: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

export function styled(css: string, ...children: Node[]): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText = css;
  element.append(...children);
  return element;
}

export const COVER = 'position:absolute;inset:0;';

/** A track's shadow is a blurred copy of it, so that it has the track's colours. */
export function glow({ radius, offsetX, offsetY }: Glow, parts: Node[]): HTMLElement {
  return styled(
    `${COVER}opacity:.4;filter:blur(${radius / 3}px);translate:${offsetX}px ${offsetY}px;pointer-events:none`,
    ...parts,
  );
}
