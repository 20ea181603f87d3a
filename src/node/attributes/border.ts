import { parseColor, type ColorInput, type CssColor } from '../../values/color.ts';
import {
  cornersInOrder,
  parseCorners,
  parseSides,
  sidesInOrder,
  type Corners,
  type CornersOf,
  type EdgesOf,
  type Sides,
} from '../../values/edges.ts';
import { BorderStyle } from '../../values/enums/paint.ts';
import {
  cssLength,
  parseNonNegative,
  parseNonNegativeVp,
  type Extent,
  type Length,
  type UnitLength,
} from '../../values/length.ts';
import { warnUnknownFields } from '../../values/parse.ts';
import { enumOf } from '../../values/takes.ts';
import { attribute, MEASURE_ANIMATED, shorthand, type Values } from '../attribute.ts';
import type { ArkNode } from '../node.ts';

type Size = Length | UnitLength;
export type BorderRadiuses = CornersOf<Size>;

export interface BorderOptions {
  width?: Size | EdgesOf<Size>;
  color?: ColorInput | EdgesOf<ColorInput>;
  radius?: Size | BorderRadiuses;
  style?: BorderStyle | EdgesOf<BorderStyle>;
}

const STYLES = ['solid', 'dashed', 'dotted'];

const parseWidth = (input: BorderOptions['width']): Sides<number> | undefined =>
  parseSides<Size, number>(input, parseNonNegativeVp);
const parseColors = (input: BorderOptions['color']): Sides<CssColor> | undefined =>
  parseSides<ColorInput, CssColor>(input, parseColor);
const parseStyles = (input: BorderOptions['style']): Sides<BorderStyle> | undefined =>
  parseSides<BorderStyle, BorderStyle>(input, enumOf(BorderStyle));

export function parseRadius(input: BorderOptions['radius']): Corners<Extent> | undefined {
  return parseCorners<Size, Extent>(input, parseNonNegative);
}

export function cssRadius(radius: Corners<Extent> | undefined, rtl: boolean): string {
  return radius
    ? cornersInOrder(radius, rtl)
        .map((corner) => cssLength(corner ?? 0))
        .join(' ')
    : '';
}

function parseBorder(border: BorderOptions | undefined): Values {
  warnUnknownFields('border', border, ['width', 'color', 'radius', 'style']);
  const values: Values = { borderColor: parseColors(border?.color), borderStyle: parseStyles(border?.style) };
  // A width or radius that is left out stays as it was, but a colour or style goes back to its default.
  if (!border || border.width !== undefined) values.borderWidth = parseWidth(border?.width);
  if (!border || border.radius !== undefined) values.borderRadius = parseRadius(border?.radius);
  return values;
}

function paintColor(node: ArkNode, { style }: HTMLElement, colors: Sides<CssColor> | undefined): void {
  style.borderColor = colors
    ? sidesInOrder(colors, node.box.rtl)
        .map((color) => color ?? '#000')
        .join(' ')
    : '';
}

function paintStyle(_node: ArkNode, { style }: HTMLElement, styles: Sides<BorderStyle> | undefined): void {
  style.borderStyle = styles
    ? sidesInOrder(styles, false)
        .map((side) => STYLES[side ?? BorderStyle.Solid])
        .join(' ')
    : '';
}

function paintRadius(node: ArkNode, { style }: HTMLElement, radius: Corners<Extent> | undefined): void {
  style.borderRadius = cssRadius(radius, node.box.rtl);
}

export const borderAttributes = {
  /** Width, colour, radius and style together. */
  border: shorthand(parseBorder),
  /** For all sides or for each. */
  borderWidth: attribute(parseWidth, MEASURE_ANIMATED),
  /** For all sides or for each. Black by default. */
  borderColor: attribute(parseColors, { paint: paintColor, animatable: true }),
  /** For all sides or for each. Solid by default. */
  borderStyle: attribute(parseStyles, { paint: paintStyle }),
  /** For all corners or for each. Children are rounded off only with `clip(true)`. */
  borderRadius: attribute(parseRadius, { paint: paintRadius, animatable: true }),
};
