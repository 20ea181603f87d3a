// The values that style text. Each is immutable, so strings share them freely. Lengths are read back in vp.
import * as missing from '../../sdk/missing.generated.ts';
import type { ColorInput } from '../../values/color.ts';
import type { CornersOf } from '../../values/edges.ts';
import {
  FontStyle,
  TextAlign,
  TextDecorationStyle,
  TextDecorationType,
  TextOverflow,
  WordBreak,
  type FontWeight,
} from '../../values/enums/text.ts';
import { parseNonNegativeVp, parseVp, type Length, type UnitLength } from '../../values/length.ts';
import { parseNonNegativeNumber, parseText } from '../../values/parse.ts';
import type { Picture } from '../../values/picture.ts';
import type { ResourceStr } from '../../values/resource.ts';
import type { ShadowOptions } from '../../values/shadow.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { checkArguments, enumOf, fields, keep, partOfEnum } from '../../values/takes.ts';
import { DEFAULT_FONT_SIZE, parseFontWeight } from '../style.ts';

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
    checkArguments('TextStyle', textOptions, [value]);
  }
}

export interface DecorationStyleInterface {
  type: TextDecorationType;
  color?: ColorInput;
  style?: TextDecorationStyle;
}

export class DecorationStyle extends StyleValue {
  static {
    addStandIns(this.prototype, missing.DecorationStyle);
  }

  readonly type: TextDecorationType;
  readonly color?: ColorInput;
  readonly style?: TextDecorationStyle;

  constructor(value: DecorationStyleInterface, options?: Record<string, never>) {
    super();
    this.type = enumOf(TextDecorationType)(value?.type) ?? TextDecorationType.None;
    this.color = value?.color;
    this.style = enumOf(TextDecorationStyle)(value?.style);
    checkArguments('DecorationStyle', fields({ type: keep, color: keep, style: keep }), [
      { ...value, ...options },
    ]);
  }
}

/** HTML can underline text and strike it through at once. `type` is the first of the lines. */
export class SeveralLines extends DecorationStyle {
  constructor(
    readonly types: readonly TextDecorationType[],
    value: Omit<DecorationStyleInterface, 'type'>,
  ) {
    super({ ...value, type: types[0] });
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
}

const paragraphOptions = /* @__PURE__ */ fields({
  textAlign: keep,
  textIndent: keep,
  maxLines: keep,
  overflow: /* @__PURE__ */ partOfEnum('TextOverflow', TextOverflow, { MARQUEE: 'Clip' }),
  wordBreak: keep,
  leadingMargin: keep,
  paragraphSpacing: keep,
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
    checkArguments('ParagraphStyle', paragraphOptions, [value]);
  }
}
