// The values that style text. Each is immutable, so strings share them freely. Lengths are read back in vp.
import * as missing from '../../sdk/missing.generated.ts';
import type { ColorInput } from '../../values/color.ts';
import type { CornersOf } from '../../values/edges.ts';
import {
  FontStyle,
  TextAlign,
  TextDecorationStyle,
  TextDecorationType,
  TextDirection,
  TextOverflow,
  TextVerticalAlign,
  WordBreak,
  type FontWeight,
} from '../../values/enums/text.ts';
import { parseNonNegativeVp, parseVp, type Length, type UnitLength } from '../../values/length.ts';
import { parseNonNegativeNumber, parseText } from '../../values/parse.ts';
import type { Picture } from '../../values/picture.ts';
import { warnUnsupported } from '../../values/report.ts';
import type { ResourceStr } from '../../values/resource.ts';
import type { ShadowOptions } from '../../values/shadow.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { checkArguments, enumOf, fields, keep, partOfEnum } from '../../values/takes.ts';
import { DEFAULT_FONT_SIZE, parseFontWeight } from '../style.ts';
import type { LeadingMarginSpan } from './attachments.ts';

export enum SuperscriptStyle {
  NORMAL = 0,
  SUPERSCRIPT = 1,
  SUBSCRIPT = 2,
}

export abstract class StyleValue {
  /** Keeps a style that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'StyledStringValue';
  }
}

export interface TextStyleInterface {
  fontColor?: ColorInput;
  fontFamily?: ResourceStr;
  fontSize?: UnitLength;
  fontWeight?: number | FontWeight | string;
  fontStyle?: FontStyle;
  superscript?: SuperscriptStyle;
  /** Above 0 the letters are outlined and hollow, and below 0 outlined and filled. */
  strokeWidth?: UnitLength;
  strokeColor?: ColorInput;
  /** The axes of a variable font, such as `wght`. */
  fontVariations?: readonly { axis: string; value: number }[];
}

const textOptions = /* @__PURE__ */ fields({
  fontColor: keep,
  fontFamily: keep,
  fontSize: keep,
  fontWeight: keep,
  fontStyle: keep,
  superscript: keep,
  strokeWidth: keep,
  strokeColor: keep,
  fontVariations: keep,
});

/** What it leaves out comes from the Text. */
export class TextStyle extends StyleValue {
  static {
    addStandIns(this.prototype, missing.TextStyle);
  }

  readonly fontColor?: ColorInput;
  readonly fontFamily?: string;
  readonly fontSize?: number;
  /** From 100 to 900. */
  readonly fontWeight?: number;
  readonly fontStyle?: FontStyle;
  readonly superscript?: SuperscriptStyle;
  readonly strokeWidth?: number;
  readonly strokeColor?: ColorInput;
  readonly fontVariations?: TextStyleInterface['fontVariations'];

  constructor(value?: TextStyleInterface) {
    super();
    this.fontColor = value?.fontColor;
    this.fontFamily = parseText(value?.fontFamily);
    this.fontSize =
      value?.fontSize === undefined ? undefined : (parseNonNegativeVp(value.fontSize) ?? DEFAULT_FONT_SIZE);
    this.fontWeight = parseFontWeight(value?.fontWeight);
    this.fontStyle = enumOf(FontStyle)(value?.fontStyle);
    this.superscript = enumOf(SuperscriptStyle)(value?.superscript);
    this.strokeWidth = parseVp(value?.strokeWidth);
    this.strokeColor = value?.strokeColor;
    this.fontVariations = value?.fontVariations
      ?.filter((each) => /^\w{4}$/.test(each?.axis) && Number.isFinite(each.value))
      .map((each) => ({ axis: String(each.axis), value: each.value }));
    checkArguments('TextStyle', textOptions, [value]);
  }
}

export interface DecorationStyleInterface {
  type: TextDecorationType;
  color?: ColorInput;
  style?: TextDecorationStyle;
  thicknessScale?: number;
}

interface DecorationOptions {
  /** Where it is set over another decoration that has this, the lines of both show. */
  enableMultiType?: boolean;
}

export class DecorationStyle extends StyleValue {
  static {
    addStandIns(this.prototype, missing.DecorationStyle);
  }

  readonly type: TextDecorationType;
  readonly color?: ColorInput;
  readonly style?: TextDecorationStyle;
  readonly thicknessScale?: number;
  readonly options?: DecorationOptions;

  constructor(value: DecorationStyleInterface, options?: DecorationOptions) {
    super();
    this.type = enumOf(TextDecorationType)(value?.type) ?? TextDecorationType.None;
    this.color = value?.color;
    this.style = enumOf(TextDecorationStyle)(value?.style);
    this.thicknessScale = parseNonNegativeNumber(value?.thicknessScale);
    this.options = options && { ...options };
    const known = fields({
      type: keep,
      color: keep,
      style: keep,
      thicknessScale: keep,
      enableMultiType: keep,
    });
    checkArguments('DecorationStyle', known, [{ ...value, ...options }]);
  }
}

/** HTML can underline text and strike it through at once. `type` is the first of the lines. */
export class SeveralLines extends DecorationStyle {
  constructor(
    readonly types: readonly TextDecorationType[],
    value: Omit<DecorationStyleInterface, 'type'>,
    options?: DecorationOptions,
  ) {
    super({ ...value, type: types[0] }, options);
  }
}

export class BaselineOffsetStyle extends StyleValue {
  readonly baselineOffset: number;

  constructor(value: UnitLength) {
    super();
    this.baselineOffset = parseVp(value) ?? 0;
  }
}

export class LetterSpacingStyle extends StyleValue {
  readonly letterSpacing: number;

  constructor(value: UnitLength) {
    super();
    this.letterSpacing = parseVp(value) ?? 0;
  }
}

export class LineHeightStyle extends StyleValue {
  /** At 0, the font decides. */
  readonly lineHeight: number;
  /** Times the font's own line height. It outranks `lineHeight`. */
  readonly lineHeightMultiple?: number;

  constructor(lineHeight: UnitLength, lineHeightMultiple?: number) {
    super();
    this.lineHeight = parseNonNegativeVp(lineHeight) ?? 0;
    this.lineHeightMultiple = parseNonNegativeNumber(lineHeightMultiple);
  }
}

/** Adds room to the lines that the range is on, half above and half below. */
export class LineSpacingStyle extends StyleValue {
  readonly lineSpacing: number;
  /** With `onlyBetweenLines`, none is added above the text's first line or below its last. */
  readonly options?: { onlyBetweenLines?: boolean };

  constructor(lineSpacing: UnitLength, options?: { onlyBetweenLines?: boolean }) {
    super();
    checkArguments('LineSpacingStyle', fields({ onlyBetweenLines: keep }), [options]);
    this.lineSpacing = parseNonNegativeVp(lineSpacing) ?? 0;
    this.options = options && { ...options };
  }
}

export class TextShadowStyle extends StyleValue {
  readonly textShadow: ShadowOptions[];

  constructor(value: ShadowOptions | ShadowOptions[]) {
    super();
    this.textShadow = [value ?? []].flat().map((shadow) => ({ ...shadow }));
  }
}

export interface TextBackgroundStyle {
  color?: ColorInput;
  radius?: Length | UnitLength | CornersOf<Length | UnitLength>;
}

export class BackgroundColorStyle extends StyleValue {
  readonly textBackgroundStyle: TextBackgroundStyle;

  constructor(value: TextBackgroundStyle) {
    super();
    checkArguments('BackgroundColorStyle', fields({ color: keep, radius: keep }), [value]);
    this.textBackgroundStyle = { ...value };
  }
}

/** Makes the text a link, which opens in a new tab. */
export class UrlStyle extends StyleValue {
  readonly url: string;

  constructor(url: string) {
    super();
    this.url = String(url ?? '');
  }
}

export interface LeadingMarginPlaceholder {
  pixelMap: Picture;
  size: [width: Length, height: Length];
}

export interface ParagraphStyleInterface {
  textAlign?: TextAlign;
  textIndent?: UnitLength;
  maxLines?: number;
  overflow?: TextOverflow;
  wordBreak?: WordBreak;
  leadingMargin?: UnitLength | LeadingMarginPlaceholder;
  paragraphSpacing?: UnitLength;
  /** It outranks `leadingMargin`. */
  leadingMarginSpan?: LeadingMarginSpan;
  textDirection?: TextDirection;
  /** How runs of different heights line up. */
  textVerticalAlign?: TextVerticalAlign;
  /** Room at the end of each line. */
  tailIndents?: UnitLength | UnitLength[];
}

const paragraphOptions = /* @__PURE__ */ fields({
  textAlign: keep,
  textIndent: keep,
  maxLines: keep,
  overflow: /* @__PURE__ */ partOfEnum('TextOverflow', TextOverflow, { MARQUEE: 'Clip' }),
  wordBreak: keep,
  leadingMargin: keep,
  paragraphSpacing: keep,
  leadingMarginSpan: keep,
  textDirection: keep,
  textVerticalAlign: keep,
  tailIndents: keep,
});

/** A paragraph takes the style of its first character. */
export class ParagraphStyle extends StyleValue {
  static {
    addStandIns(this.prototype, missing.ParagraphStyle);
  }

  readonly textAlign?: TextAlign;
  readonly textIndent?: number;
  readonly maxLines?: number;
  readonly overflow?: TextOverflow;
  readonly wordBreak?: WordBreak;
  readonly leadingMargin?: number | LeadingMarginPlaceholder;
  readonly paragraphSpacing?: number;
  readonly leadingMarginSpan?: LeadingMarginSpan;
  readonly textDirection?: TextDirection;
  readonly textVerticalAlign?: TextVerticalAlign;
  readonly tailIndents?: number[];

  constructor(value?: ParagraphStyleInterface) {
    super();
    const margin = value?.leadingMargin;
    const lines = parseNonNegativeNumber(value?.maxLines);
    this.textAlign = enumOf(TextAlign)(value?.textAlign);
    this.textIndent = parseVp(value?.textIndent);
    this.maxLines = lines === undefined || lines === Infinity ? undefined : Math.trunc(lines);
    this.overflow = enumOf(TextOverflow)(value?.overflow);
    this.wordBreak = enumOf(WordBreak)(value?.wordBreak);
    this.leadingMargin =
      margin && typeof margin === 'object' && 'pixelMap' in margin
        ? { ...margin }
        : parseNonNegativeVp(margin);
    this.paragraphSpacing = parseNonNegativeVp(value?.paragraphSpacing);
    this.leadingMarginSpan = value?.leadingMarginSpan;
    this.textDirection = enumOf(TextDirection)(value?.textDirection);
    this.textVerticalAlign = enumOf(TextVerticalAlign)(value?.textVerticalAlign);
    this.tailIndents =
      value?.tailIndents && [value.tailIndents].flat().map((indent) => parseNonNegativeVp(indent) ?? 0);
    if (new Set(this.tailIndents).size > 1) warnUnsupported("ParagraphStyle's tailIndents after the first");
    checkArguments('ParagraphStyle', paragraphOptions, [value]);
  }
}
