import { attribute, CONTENT, remeasure, shorthand, type Effects } from '../../node/attribute.ts';
import type { ArkNode } from '../../node/node.ts';
import {
  parseDecoration,
  parseFontFamily,
  parseFontWeight,
  parseTextShadow,
  writeRunProperty,
  type RunStyle,
} from '../../text/style.ts';
import { parseColor } from '../../values/color.ts';
import { FontStyle, TextCase, type FontWeight } from '../../values/enums/text.ts';
import { parseNonNegativeVp, parseVp, type Length } from '../../values/length.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { enumOf } from '../../values/takes.ts';

export interface Font {
  size?: Length;
  weight?: FontWeight | number | string;
  family?: ResourceStr;
  style?: FontStyle;
}

export function parseFont(
  font: Font | undefined,
): Pick<RunStyle, 'fontSize' | 'fontWeight' | 'fontFamily' | 'fontStyle'> {
  return {
    fontSize: parseNonNegativeVp(font?.size),
    fontWeight: parseFontWeight(font?.weight),
    fontFamily: parseFontFamily(font?.family),
    fontStyle: enumOf(FontStyle)(font?.style),
  };
}

/* @__NO_SIDE_EFFECTS__ */
function run(name: keyof RunStyle, effects: Effects = { changed: remeasure }): Effects {
  return {
    ...effects,
    paint: (_node: ArkNode, element: HTMLElement, value: unknown) =>
      writeRunProperty(element.style, name, value),
  };
}

const SIZED: Effects = { changed: remeasure, animatable: true };

/** For every component that shows text. */
export const fontAttributes = {
  /** The text's colour. */
  fontColor: attribute(parseColor, run('fontColor', { animatable: true })),
  /** 16 fp by default. */
  fontSize: attribute(parseNonNegativeVp, run('fontSize', SIZED)),
  /** A FontWeight, its name, or a number from 100 to 900. */
  fontWeight: attribute(parseFontWeight, run('fontWeight')),
  /** Upright or italic. */
  fontStyle: attribute(enumOf(FontStyle), run('fontStyle')),
  /** Family names, separated by commas. */
  fontFamily: attribute(parseFontFamily, run('fontFamily')),
};

/** For Text, Span and text fields. */
export const runAttributes = {
  ...fontAttributes,
  /** Size, weight, family and style together. */
  font: shorthand(parseFont),
  /** Room added after each character. */
  letterSpacing: attribute(parseVp, run('letterSpacing', SIZED)),
  /** The height of a line. At 0 or less, the font decides. */
  lineHeight: attribute(
    (height: Length | undefined) => parseNonNegativeVp(height) || undefined,
    run('lineHeight', SIZED),
  ),
  /** Shows the text in upper or lower case. */
  textCase: attribute(enumOf(TextCase), run('textCase')),
  /** A line under, over or through the text. */
  decoration: attribute(parseDecoration, run('decoration', CONTENT)),
  /** One shadow or several. Their numbers are px. */
  textShadow: attribute(parseTextShadow, run('textShadow', { animatable: true })),
};
