// Parsers for what a Button's label does not have, kept from style.ts so that a button does not download them.
import { Color, parseColor } from '../values/color.ts';
import { TextDecorationStyle, TextDecorationType } from '../values/enums/text.ts';
import { parseShadow, type Shadow, type ShadowOptions } from '../values/shadow.ts';
import { enumOf, fields, like, listOf, orElse, type InputOf } from '../values/takes.ts';

export const parseTextShadow = like(
  [parseShadow, listOf(parseShadow)],
  (input: ShadowOptions | ShadowOptions[] | undefined): Shadow[] | undefined =>
    input ? [input].flat().flatMap((shadow) => parseShadow(shadow) ?? []) : undefined,
);

export const parseDecoration = fields({
  type: orElse(enumOf(TextDecorationType), TextDecorationType.None),
  color: orElse(parseColor, Color.Black),
  style: orElse(enumOf(TextDecorationStyle), TextDecorationStyle.SOLID),
});

export interface DecorationOptions extends InputOf<typeof parseDecoration> {
  type: TextDecorationType;
}
