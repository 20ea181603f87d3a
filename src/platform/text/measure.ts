// @ohos.measure
import { parseMaxLines, parseOverflow } from '../../builtin/text/text.ts';
import { layOutText } from '../../text/paragraph.ts';
import { parseFontFamily, parseFontWeight } from '../../text/style.ts';
import { FontStyle, TextAlign, TextCase, WordBreak } from '../../values/enums/text.ts';
import { parseNonNegativeVp, parseVp } from '../../values/length.ts';
import { parseText } from '../../values/parse.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { checkArguments, enumOf, fromFields, type InputOf } from '../../values/takes.ts';
import { vp2px } from '../../values/units.ts';

const parseOptions = /* @__PURE__ */ fromFields({
  textContent: parseText,
  constraintWidth: parseNonNegativeVp,
  fontSize: parseNonNegativeVp,
  fontStyle: /* @__PURE__ */ enumOf(FontStyle),
  fontWeight: parseFontWeight,
  fontFamily: parseFontFamily,
  letterSpacing: parseVp,
  textAlign: /* @__PURE__ */ enumOf(TextAlign),
  overflow: parseOverflow,
  maxLines: parseMaxLines,
  lineHeight: parseNonNegativeVp,
  baselineOffset: parseVp,
  textCase: /* @__PURE__ */ enumOf(TextCase),
  textIndent: parseVp,
  wordBreak: /* @__PURE__ */ enumOf(WordBreak),
});

export interface MeasureOptions extends InputOf<typeof parseOptions> {
  textContent: ResourceStr;
}

/** A layout's sizes are whole px, but for the error of a division. */
const wholePx = (length: number): number => Math.ceil(vp2px(length) - 0.001) + 0;

function measureTextSize(options: MeasureOptions): { width: number; height: number } {
  checkArguments('measureTextSize', parseOptions, [options]);
  const {
    textContent = '',
    constraintWidth,
    overflow,
    lineHeight,
    baselineOffset = 0,
    ...font
  } = parseOptions(options);
  const style = { ...font, textOverflow: overflow, lineHeight: lineHeight || undefined };
  const { width, height } = layOutText(textContent, style, constraintWidth ?? Infinity);
  return {
    width: constraintWidth === undefined ? wholePx(width) : vp2px(constraintWidth),
    height: wholePx(height + Math.abs(baselineOffset)),
  };
}

function measureText(options: MeasureOptions): number {
  return measureTextSize({ ...options, constraintWidth: undefined, maxLines: undefined }).width;
}

/** Measures text as a Text lays it out. The results are px. */
export default class MeasureText {
  /** The width of the longest line, with nothing wrapped. */
  static measureText(options: MeasureOptions): number {
    return measureText(options);
  }

  /** As on a device, the width is `constraintWidth` where that is given. */
  static measureTextSize(options: MeasureOptions): { width: number; height: number } {
    return measureTextSize(options);
  }
}
