import { Color, parseColor, type CssColor } from '../../values/color.ts';
import {
  cornersInOrder,
  cornersOf,
  sidesInOrder,
  sidesOf,
  type Corners,
  type CornersOf,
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
import { enumOf, fields, like, type InputOf } from '../../values/takes.ts';
import { attribute, MEASURE_ANIMATED, shorthand, type Values } from '../attribute.ts';
import type { ArkNode } from '../node.ts';

const STYLES = ['solid', 'dashed', 'dotted'];

const parseWidth = sidesOf(parseNonNegativeVp);
const parseColors = sidesOf(parseColor);
const parseStyles = sidesOf(enumOf(BorderStyle));
export const parseRadius = cornersOf(parseNonNegative);

const borderOptions = fields({
  width: parseWidth,
  color: parseColors,
  radius: parseRadius,
  style: parseStyles,
});

export type BorderRadiuses = CornersOf<Length | UnitLength>;
export interface BorderOptions extends InputOf<typeof borderOptions> {}

export function cssRadius(radius: Corners<Extent> | undefined, rtl: boolean): string {
  return radius
    ? cornersInOrder(radius, rtl)
        .map((corner) => cssLength(corner ?? 0))
        .join(' ')
    : '';
}

const parseBorder = like([borderOptions], (border: BorderOptions | undefined): Values => {
  const { width, color, radius, style } = borderOptions(border) ?? {};
  const values: Values = { borderColor: color, borderStyle: style };
  // A width or radius that is left out stays as it was, but a colour or style goes back to its default.
  if (!border || border.width !== undefined) values.borderWidth = width;
  if (!border || border.radius !== undefined) values.borderRadius = radius;
  return values;
});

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
  borderWidth: attribute(parseWidth, 0, MEASURE_ANIMATED),
  /** For all sides or for each. */
  borderColor: attribute(parseColors, Color.Black, { paint: paintColor, animatable: true }),
  /** For all sides or for each. */
  borderStyle: attribute(parseStyles, BorderStyle.Solid, { paint: paintStyle }),
  /** For all corners or for each. Children are rounded off only with `clip(true)`. */
  borderRadius: attribute(parseRadius, 0, { paint: paintRadius, animatable: true }),
};
