// Apart from the font's, which a Button takes alone.
import { attribute, CONTENT, shorthand } from '../../node/attribute.ts';
import { parseDecoration, parseTextShadow } from '../../text/effects.ts';
import { TextCase, TextDecorationType } from '../../values/enums/text.ts';
import { parseNonNegativeVp, parseVp, type Length } from '../../values/length.ts';
import { enumOf, several } from '../../values/takes.ts';
import { fontAttributes, fontSettings, parseFont, run, SIZED } from './font-attributes.ts';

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
