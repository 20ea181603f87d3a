// Styles as CSS, for the screen and for toHtml. All of it is made from numbers, enums and quoted names.
import { parseColor } from '../../values/color.ts';
import { cornersInOrder, parseCorners, parseSides, sidesInOrder } from '../../values/edges.ts';
import { ImageFit } from '../../values/enums/paint.ts';
import {
  FontStyle,
  TextDecorationStyle,
  TextDecorationType,
  TextDirection,
  WordBreak,
} from '../../values/enums/text.ts';
import {
  cssLength,
  parseLength,
  parseNonNegative,
  parseNonNegativeVp,
  type Extent,
  type Length,
  type UnitLength,
} from '../../values/length.ts';
import { parsePicture, IMAGE_ALIGNS, IMAGE_FITS } from '../../values/picture.ts';
import { cssShadow } from '../../values/shadow.ts';
import { TEXT_ALIGNS } from '../paragraph.ts';
import { DECORATION_PROPERTIES, LINE_HEIGHT, LINES, parseFontFamily } from '../style.ts';
import { parseTextShadow } from '../effects.ts';
import { ImageAttachment, type ImageAttachmentLayoutStyle } from './attachments.ts';
import type { StyledStringValue } from './keys.ts';
import {
  BackgroundColorStyle,
  BaselineOffsetStyle,
  DecorationStyle,
  LetterSpacingStyle,
  LineHeightStyle,
  LineSpacingStyle,
  ParagraphStyle,
  SeveralLines,
  TextShadowStyle,
  TextStyle,
  UrlStyle,
} from './styles.ts';

type Size = Length | UnitLength;

/** The usual thickness of a decoration, as a share of the font's size. */
const LINE_THICKNESS = 1 / 14;

/** Numbers are px. */
export function rules(declarations: Record<string, string | number | undefined>): string {
  let css = '';
  for (const [property, value] of Object.entries(declarations)) {
    if (value !== undefined) css += `${property}:${value}${typeof value === 'number' ? 'px' : ''};`;
  }
  return css;
}

const fourLengths = (lengths: (Extent | undefined)[]): string =>
  lengths.map((length) => cssLength(length ?? 0)).join(' ');

function radius(input: ImageAttachmentLayoutStyle['borderRadius']): string | undefined {
  const corners = input === undefined ? undefined : parseCorners<Size, Extent>(input, parseNonNegative);
  return corners && fourLengths(cornersInOrder(corners, false));
}

function edges(input: ImageAttachmentLayoutStyle['margin']): string | undefined {
  const sides = input === undefined ? undefined : parseSides<Size, Extent>(input, parseLength);
  return sides && fourLengths(sidesInOrder(sides, false));
}

function fontCss(font: TextStyle): string {
  const { fontStyle, strokeWidth } = font;
  return rules({
    color: parseColor(font.fontColor),
    'font-family': parseFontFamily(font.fontFamily),
    'font-size': font.fontSize,
    'font-weight': font.fontWeight?.toString(),
    'font-style': fontStyle === undefined ? undefined : FontStyle[fontStyle].toLowerCase(),
    'font-variation-settings':
      font.fontVariations?.map(({ axis, value }) => `'${axis}' ${value}`).join() || undefined,
    '-webkit-text-stroke-width': strokeWidth ? Math.abs(strokeWidth) : undefined,
    '-webkit-text-stroke-color': parseColor(font.strokeColor),
    '-webkit-text-fill-color': strokeWidth && strokeWidth > 0 ? 'transparent' : undefined,
  });
}

/** The three longhands of a decoration, with `prefix` before each name. */
export function decorationRules(
  decoration: Pick<DecorationStyle, 'type' | 'style'>,
  color: string | undefined,
  prefix = '',
): string {
  const types = decoration instanceof SeveralLines ? decoration.types : [decoration.type];
  const values = [
    decoration.type === TextDecorationType.None ? 'none' : types.map((type) => LINES[type]).join(' '),
    TextDecorationStyle[decoration.style ?? TextDecorationStyle.SOLID].toLowerCase(),
    color ?? 'currentcolor',
  ];
  return DECORATION_PROPERTIES.map((property, index) => `${prefix}${property}:${values[index]};`).join('');
}

export function leadingWidth({
  leadingMargin: margin,
  leadingMarginSpan: span,
}: ParagraphStyle): number | undefined {
  if (span) return parseNonNegativeVp(span.getLeadingMargin());
  return typeof margin === 'object' ? parseNonNegativeVp(margin.size?.[0]) : margin;
}

function paragraphCss(paragraph: ParagraphStyle): string {
  const { textAlign, wordBreak, textDirection } = paragraph;
  return (
    rules({
      'text-align': textAlign === undefined ? undefined : TEXT_ALIGNS[textAlign],
      'text-indent': paragraph.textIndent,
      'padding-inline-start': leadingWidth(paragraph),
      'padding-inline-end': paragraph.tailIndents?.[0],
      direction: ['ltr', 'rtl'][textDirection ?? -1],
      'unicode-bidi': textDirection === TextDirection.AUTO ? 'plaintext' : undefined,
      'margin-bottom': paragraph.paragraphSpacing,
    }) +
    (wordBreak === undefined
      ? ''
      : rules({
          'word-break': ['normal', 'break-all', 'break-word', 'normal'][wordBreak],
          'overflow-wrap': wordBreak === WordBreak.NORMAL ? 'normal' : 'break-word',
          hyphens: wordBreak === WordBreak.HYPHENATION ? 'auto' : 'manual',
        }))
  );
}

function imageCss({ size, verticalAlign, objectFit, layoutStyle }: ImageAttachment): string {
  const length = (input: Length | undefined): string | undefined => {
    const parsed = parseNonNegative(input);
    return parsed === undefined ? undefined : cssLength(parsed);
  };
  // From TOP_START on, the values run through the nine alignments.
  const cell = objectFit - ImageFit.TOP_START;
  return rules({
    width: length(size?.width),
    height: length(size?.height),
    'vertical-align': IMAGE_ALIGNS[verticalAlign],
    'object-fit': IMAGE_FITS[objectFit] ?? 'none',
    'object-position':
      cell >= 0 && cell < 9 ? `${(cell % 3) * 50}% ${Math.floor(cell / 3) * 50}%` : undefined,
    margin: edges(layoutStyle?.margin),
    padding: edges(layoutStyle?.padding),
    'border-radius': radius(layoutStyle?.borderRadius),
  });
}

export function pictureUrl({ value, resourceValue }: ImageAttachment): string | undefined {
  return parsePicture(value ?? resourceValue);
}

/** Undefined for a value that has no look. */
export function cssOf(value: StyledStringValue | undefined): string | undefined {
  if (value instanceof TextStyle) return fontCss(value);
  if (value instanceof DecorationStyle) {
    const { color, thicknessScale: scale } = value;
    const thickness = scale === undefined ? undefined : `${scale * LINE_THICKNESS}em`;
    return decorationRules(value, parseColor(color)) + rules({ 'text-decoration-thickness': thickness });
  }
  if (value instanceof BaselineOffsetStyle) return rules({ 'vertical-align': value.baselineOffset });
  if (value instanceof LetterSpacingStyle) return rules({ 'letter-spacing': value.letterSpacing });
  if (value instanceof LineHeightStyle) {
    const multiple = value.lineHeightMultiple;
    return rules({
      'line-height': multiple ? String(multiple * LINE_HEIGHT) : value.lineHeight || String(LINE_HEIGHT),
    });
  }
  if (value instanceof TextShadowStyle)
    return rules({ 'text-shadow': parseTextShadow(value.textShadow)?.map(cssShadow).join() || 'none' });
  if (value instanceof BackgroundColorStyle) {
    const { color, radius: corners } = value.textBackgroundStyle;
    return rules({ 'background-color': parseColor(color), 'border-radius': radius(corners) });
  }
  if (value instanceof ParagraphStyle) return paragraphCss(value);
  return value instanceof ImageAttachment ? imageCss(value) : undefined;
}

/** What CSS does not say about a value. */
function details(value: StyledStringValue): unknown[] {
  if (value instanceof TextStyle) return [value.superscript || 0];
  if (value instanceof UrlStyle) return [value.url];
  if (value instanceof ImageAttachment) return [value.value ?? pictureUrl(value), value.colorFilter];
  if (value instanceof DecorationStyle) return [value.options?.enableMultiType === true];
  if (value instanceof LineSpacingStyle) return [value.lineSpacing, value.options?.onlyBetweenLines === true];
  if (value instanceof ParagraphStyle) {
    const placeholder = typeof value.leadingMargin === 'object' ? value.leadingMargin : undefined;
    return [
      value.maxLines,
      value.overflow,
      placeholder?.pixelMap,
      placeholder?.size?.[1],
      value.leadingMarginSpan,
      value.textVerticalAlign,
    ];
  }
  return cssOf(value) === undefined ? [value] : [];
}

/** For two values of one key. Looks are compared by what they show, and the rest by identity. */
export function sameStyle(a: StyledStringValue, b: StyledStringValue): boolean {
  if (a === b) return true;
  const others = details(b);
  return cssOf(a) === cssOf(b) && details(a).every((detail, index) => detail === others[index]);
}
