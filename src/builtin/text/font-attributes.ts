import { attribute, remeasure, type Effects } from '../../node/attribute.ts';
import type { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import {
  DEFAULT_FONT_SIZE,
  parseFontFamily,
  parseFontWeight,
  writeRunProperty,
  type RunStyle,
} from '../../text/style.ts';
import { parseColor } from '../../values/color.ts';
import { FontStyle, FontWeight } from '../../values/enums/text.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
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
export const fontSettings = fields({ enableVariableFontWeight: only<boolean>(false) });

/* @__NO_SIDE_EFFECTS__ */
export function run(name: keyof RunStyle, effects: Effects = { changed: remeasure }): Effects {
  return {
    ...effects,
    paint: (_node: ArkNode, element: HTMLElement, value: unknown) =>
      writeRunProperty(element.style, name, value),
  };
}

export const SIZED: Effects = { changed: remeasure, animatable: true };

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
