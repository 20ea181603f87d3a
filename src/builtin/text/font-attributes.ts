import { attribute, CONTENT, remeasure, shorthand, type Effects } from '../../node/attribute.ts';
import type { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import {
  DEFAULT_FONT_SIZE,
  parseDecoration,
  parseFontFamily,
  parseFontWeight,
  parseTextShadow,
  writeRunProperty,
  type RunStyle,
} from '../../text/style.ts';
import { parseColor } from '../../values/color.ts';
import { FontStyle, FontWeight, TextCase, TextDecorationType } from '../../values/enums/text.ts';
import { parseNonNegativeVp, parseVp, type Length } from '../../values/length.ts';
import { enumOf, fields, fromFields, only, several, type InputOf } from '../../values/takes.ts';

export const parseFont = fromFields(
  { size: parseNonNegativeVp, weight: parseFontWeight, family: parseFontFamily, style: enumOf(FontStyle) },
  ({
    size,
    weight,
    family,
    style,
  }): Pick<RunStyle, 'fontSize' | 'fontWeight' | 'fontFamily' | 'fontStyle'> => ({
    fontSize: size,
    fontWeight: weight,
    fontFamily: family,
    fontStyle: style,
  }),
);

export interface Font extends InputOf<typeof parseFont> {}

/** A weight goes by hundreds, whether or not the font could vary. */
const fontSettings = fields({ enableVariableFontWeight: only<boolean>(false) });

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
  fontColor: attribute(parseColor, theme.text, run('fontColor', { animatable: true })),
  /** In fp, where it has no unit. */
  fontSize: attribute(parseNonNegativeVp, DEFAULT_FONT_SIZE, run('fontSize', SIZED)),
  /** A FontWeight, its name, or a number from 100 to 900. */
  fontWeight: attribute(
    several([parseFontWeight, fontSettings], (weight) => weight),
    FontWeight.Normal,
    run('fontWeight'),
  ),
  /** Upright or italic. */
  fontStyle: attribute(enumOf(FontStyle), FontStyle.Normal, run('fontStyle')),
  /** Family names, separated by commas. */
  fontFamily: attribute(parseFontFamily, 'HarmonyOS Sans', run('fontFamily')),
};

/** For Text, Span and text fields. */
export const runAttributes = {
  ...fontAttributes,
  /** Size, weight, family and style together. */
  font: shorthand(several([parseFont, fontSettings], (font) => font)),
  /** Room added after each character. */
  letterSpacing: attribute(parseVp, 0, run('letterSpacing', SIZED)),
  /** The height of a line. At 0 or less, the font decides. */
  lineHeight: attribute(
    (height: Length | undefined) => parseNonNegativeVp(height) || undefined,
    0,
    run('lineHeight', SIZED),
  ),
  /** Shows the text in upper or lower case. */
  textCase: attribute(enumOf(TextCase), TextCase.Normal, run('textCase')),
  /** A line under, over or through the text. */
  decoration: attribute(parseDecoration, { type: TextDecorationType.None }, run('decoration', CONTENT)),
  /** One shadow or several. Their numbers are px. */
  textShadow: attribute(parseTextShadow, [], run('textShadow', { animatable: true })),
};
