import { Color, parseColor } from '../../values/color.ts';
import { clamp, parseNumber } from '../../values/parse.ts';
import type { Resource } from '../../values/resource.ts';
import { attribute, css } from '../attribute.ts';

function parseOpacity(input: number | Resource | undefined): number | undefined {
  const opacity = parseNumber(input);
  return opacity === undefined ? undefined : clamp(opacity, 0, 1);
}

export const decorationAttributes = {
  /** Fills the border box. In a hex string, alpha comes first. */
  backgroundColor: attribute(parseColor, Color.Transparent, css('background-color')),
  /** From 0 to 1, for the node and its children. */
  opacity: attribute(parseOpacity, 1, css('opacity')),
};
