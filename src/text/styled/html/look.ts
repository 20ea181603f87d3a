// From CSS declarations to styles.
import {
  FontStyle,
  type TextAlign,
  TextDecorationStyle,
  TextOverflow,
  WordBreak,
  type TextDecorationType,
} from '../../../values/enums/text.ts';
import { LengthMetrics } from '../../../values/metrics.ts';
import type { ShadowOptions } from '../../../values/shadow.ts';
import { vp2px } from '../../../values/units.ts';
import { TEXT_ALIGNS } from '../../paragraph.ts';
import { DEFAULT_FONT_SIZE, LINE_HEIGHT } from '../../style.ts';
import { LINES } from '../../style.ts';
import { keyOf, type StyledStringKey, type StyledStringValue } from '../keys.ts';
import {
  BackgroundColorStyle,
  BaselineOffsetStyle,
  DecorationStyle,
  LetterSpacingStyle,
  LineHeightStyle,
  ParagraphStyle,
  SeveralLines,
  SuperscriptStyle,
  TextShadowStyle,
  TextStyle,
  UrlStyle,
  type ParagraphStyleInterface,
  type TextBackgroundStyle,
  type TextStyleInterface,
} from '../styles.ts';
import { color, firstColor, fourLengths, length, split, words } from './css-values.ts';

/** What an element passes down to its text. */
export interface Look {
  font: TextStyleInterface;
  paragraph: ParagraphStyleInterface;
  lines?: TextDecorationType[];
  lineColor?: string;
  lineStyle?: TextDecorationStyle;
  baselineOffset?: number;
  letterSpacing?: number;
  lineHeight?: LineHeightStyle;
  shadows?: ShadowOptions[];
  background: TextBackgroundStyle;
  url?: string;
  whiteSpace?: string;
  hidden?: boolean;
}

const SIZE_NAMES = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];
const SIZES = [9, 10, 13, 16, 18, 24, 32, 48];

const vp = (value: number | undefined): LengthMetrics | undefined =>
  value === undefined ? undefined : LengthMetrics.vp(value);
const indexIn = (names: readonly string[], name: string): number | undefined =>
  names.includes(name) ? names.indexOf(name) : undefined;
const sizeOf = (look: Look): number => look.font.fontSize?.value ?? DEFAULT_FONT_SIZE;

/** For `<font size>`, which runs from 1 to 7, or says how far from 3. */
export function legacySize(size: string): string {
  const step = Number.parseInt(size) + (/^[+-]/.test(size) ? 3 : 0);
  return SIZE_NAMES[Math.min(7, Math.max(1, step))] ?? '';
}

export function corners(value: string | undefined): TextBackgroundStyle['radius'] {
  const [topLeft, topRight, bottomRight, bottomLeft] = fourLengths(value);
  return topLeft === undefined ? undefined : { topLeft, topRight, bottomRight, bottomLeft };
}

function readShadow(text: string): ShadowOptions[] {
  const [x, y, blur = 0] = words(text).flatMap((word) => length(word) ?? []);
  return y === undefined
    ? []
    : [{ offsetX: vp2px(x), offsetY: vp2px(y), radius: vp2px(blur), color: firstColor(text) }];
}

function declareFont(look: Look, property: string, value: string, parent: Look): void {
  const { font } = look;
  if (property === 'color') font.fontColor = color(value) ?? font.fontColor;
  else if (property === 'font-family' && value !== 'inherit') {
    const unescape = (name: string): string =>
      name.replace(/\\([\da-f]{1,4}) ?/gi, (_, code: string) =>
        String.fromCharCode(Number.parseInt(code, 16)),
      );
    font.fontFamily = split(value, ',')
      .map((name) => unescape(name.replace(/^(['"])(.*)\1$/, '$2')))
      .join();
  } else if (property === 'font-size') {
    const size =
      SIZES[SIZE_NAMES.indexOf(value)] ??
      length(value === 'smaller' ? '83%' : value === 'larger' ? '120%' : value, sizeOf(parent));
    if (size >= 0) font.fontSize = vp(size);
  } else if (property === 'font-weight' && /^(bold(er)?|lighter|normal|[1-9]\d\d)$/.test(value))
    font.fontWeight = value;
  else if (property === 'font-style' && /^(italic|oblique|normal)/.test(value))
    font.fontStyle = value === 'normal' ? FontStyle.Normal : FontStyle.Italic;
  else if (property === '-webkit-text-stroke-width') font.strokeWidth = vp(-(length(value) ?? 0));
  else if (property === '-webkit-text-stroke-color') font.strokeColor = color(value);
  else if (property === '-webkit-text-fill-color' && value === 'transparent')
    font.strokeWidth &&= vp(Math.abs(font.strokeWidth.value));
  else if (property === 'font') {
    const parts = words(value);
    const sizeAt = parts.findIndex((part) => /^[\d.]+[a-z%]/i.test(part));
    if (sizeAt < 0) return;
    const [size, lineHeight = ''] = parts[sizeAt].toLowerCase().split('/');
    for (const part of parts.slice(0, sizeAt))
      for (const name of ['font-style', 'font-weight']) declareFont(look, name, part.toLowerCase(), parent);
    declareFont(look, 'font-size', size, parent);
    declareFont(look, 'font-family', parts.slice(sizeAt + 1).join(' '), parent);
    declare(look, 'line-height', lineHeight, parent);
  }
}

function declareDecoration(look: Look, property: string, value: string, parent: Look): void {
  const parts = words(value);
  const lines = parts.flatMap((part) => indexIn(LINES, part) ?? []);
  // As in CSS, an element adds to the lines around it, and cannot take them away.
  if (lines.length > 0 && !/color|style/.test(property))
    look.lines = [...new Set([...(parent.lines ?? []), ...lines])].filter(Boolean).sort();
  look.lineColor = firstColor(value) ?? look.lineColor;
  const style = parts.find((part) => /^(solid|double|dotted|dashed|wavy)$/.test(part));
  if (style) look.lineStyle = TextDecorationStyle[style.toUpperCase() as keyof typeof TextDecorationStyle];
}

export function declare(look: Look, property: string, value: string, parent: Look): void {
  const em = sizeOf(look);
  if (property.startsWith('text-decoration')) declareDecoration(look, property, value, parent);
  else if (property === 'background' || property === 'background-color')
    look.background.color = firstColor(value) ?? look.background.color;
  else if (property === 'border-radius') look.background.radius = corners(value);
  else if (property === 'letter-spacing') look.letterSpacing = length(value, em);
  else if (property === 'text-shadow') look.shadows = split(value, ',').flatMap(readShadow);
  else if (property === 'white-space') look.whiteSpace = value;
  else if (property === 'display') look.hidden = value === 'none';
  else if (property === 'vertical-align') {
    if (value === 'super' || value === 'sub')
      look.font.superscript = value === 'sub' ? SuperscriptStyle.SUBSCRIPT : SuperscriptStyle.SUPERSCRIPT;
    else look.baselineOffset = length(value, em) ?? look.baselineOffset;
  } else if (property === 'line-height') {
    const height = length(value, em);
    const multiple = Number(value) / LINE_HEIGHT;
    if (multiple > 0)
      look.lineHeight = new LineHeightStyle(LengthMetrics.vp(0), multiple === 1 ? undefined : multiple);
    else look.lineHeight = height ? new LineHeightStyle(LengthMetrics.vp(height)) : undefined;
  } else declareFont(look, property, value, parent);
}

/** For the properties that only a block has. */
export function declareBlock(look: Look, property: string, value: string, parent: Look): void {
  const { paragraph } = look;
  const size = value.endsWith('%') ? undefined : length(value, sizeOf(look));
  const indent = (by: number | undefined): void => {
    const around = (parent.paragraph.leadingMargin as LengthMetrics | undefined)?.value;
    if (by !== undefined && by >= 0) paragraph.leadingMargin = vp((around ?? 0) + by);
  };
  if (property === 'text-align')
    paragraph.textAlign = (indexIn(TEXT_ALIGNS, value) as TextAlign | undefined) ?? paragraph.textAlign;
  else if (property === 'text-indent') paragraph.textIndent = vp(size);
  else if (/^(padding|margin)-(left|inline-start)$/.test(property)) indent(size);
  else if (property === 'margin' || property === 'padding')
    indent(fourLengths(value, sizeOf(look))[3] || undefined);
  else if (property === 'margin-bottom') paragraph.paragraphSpacing = vp(size);
  else if (property === 'word-break')
    paragraph.wordBreak = indexIn(['normal', 'break-all', 'break-word'], value);
  else if (property === 'hyphens' && value === 'auto') paragraph.wordBreak = WordBreak.HYPHENATION;
  else if (property === '-webkit-line-clamp') paragraph.maxLines = size;
  else if (property === 'text-overflow')
    paragraph.overflow = value === 'ellipsis' ? TextOverflow.Ellipsis : TextOverflow.Clip;
}

export function stylesOf(look: Look): [StyledStringKey, StyledStringValue][] {
  const { font, paragraph, lines, baselineOffset, letterSpacing, shadows, background, url } = look;
  const isSet = (fields: object): boolean => Object.values(fields).some((field) => field !== undefined);
  const line = { color: look.lineColor, style: look.lineStyle };
  const values = [
    isSet(font) && new TextStyle(font),
    lines &&
      (lines.length > 1 ? new SeveralLines(lines, line) : new DecorationStyle({ ...line, type: lines[0] })),
    baselineOffset !== undefined && new BaselineOffsetStyle(LengthMetrics.vp(baselineOffset)),
    letterSpacing !== undefined && new LetterSpacingStyle(LengthMetrics.vp(letterSpacing)),
    shadows && new TextShadowStyle(shadows),
    look.lineHeight,
    background.color !== undefined && new BackgroundColorStyle(background),
    url !== undefined && new UrlStyle(url),
    isSet(paragraph) && new ParagraphStyle(paragraph),
  ];
  return values.flatMap((value) => (value ? [[keyOf(value) as StyledStringKey, value]] : []));
}
