import { ceilToPixel, display } from '../layout/pixels.ts';
import { TextCase, TextOverflow, WordBreak, type TextAlign } from '../values/enums/text.ts';
import { fontOf, type Font } from './font.ts';
import { breakLines } from './line-breaker.ts';
import { DEFAULT_FONT_SIZE, LINE_HEIGHT, TEXT_RESET, writeRunStyle, type RunStyle } from './style.ts';

export interface BlockStyle extends RunStyle {
  maxLines?: number;
  textOverflow?: TextOverflow;
  wordBreak?: WordBreak;
  textIndent?: number;
  textAlign?: TextAlign;
  lineSpacing?: number;
}

/** Text of mixed styles. It appends a stand-in for itself, which the browser then measures. */
type StandIn = (parent: HTMLElement) => void;

/** Text with paragraphs of its own, such as a styled string. */
export interface SelfMeasuring {
  layOut(style: BlockStyle, maxWidth: number): TextLayout;
}

export type RichText = StandIn | SelfMeasuring;

/** CSS's names, in the order of TextAlign. */
export const TEXT_ALIGNS = ['start', 'center', 'end', 'justify', 'left', 'right'];

export interface TextLayout {
  readonly width: number;
  readonly height: number;
  readonly baseline: number;
  /** The width to wrap at. Undefined for one line that fits, which needs no wrapper element. */
  readonly wrapWidth: number | undefined;
  /** Whether `maxLines` cut some text off. */
  readonly truncated: boolean;
}

export const NO_TEXT: TextLayout = {
  width: 0,
  height: 0,
  baseline: 0,
  wrapWidth: undefined,
  truncated: false,
};

const MAX_PARAGRAPHS = 2000;
/** Tabs, line separators and the like, which a canvas and the DOM treat differently. */
// eslint-disable-next-line no-control-regex -- they are what it looks for
const SPECIAL = /[\0-\t\v-\x1f\xad\u2028\u2029]/;

let ruler: HTMLElement | undefined;

export function lineHeightOf({
  lineHeight,
  fontSize = DEFAULT_FONT_SIZE,
  lineSpacing = 0,
}: BlockStyle): number {
  return (lineHeight ?? fontSize * LINE_HEIGHT) + lineSpacing;
}

/** The rules that make an element wrap its text. The ruler and the screen share them, so they agree. */
export function wrapRules(style: BlockStyle, width: number): string {
  const { wordBreak, textIndent, lineSpacing } = style;
  return (
    `width:${width === Infinity ? 'max-content' : `${width}px`};white-space:pre-wrap;` +
    `overflow-wrap:${wordBreak === WordBreak.NORMAL ? 'normal' : 'break-word'};` +
    (wordBreak === WordBreak.BREAK_ALL ? 'word-break:break-all;' : '') +
    (wordBreak === WordBreak.HYPHENATION ? 'hyphens:auto;' : '') +
    (textIndent ? `text-indent:${textIndent}px;` : '') +
    (lineSpacing ? `line-height:${lineHeightOf(style)}px;` : '')
  );
}

/** The rules that end the text with an ellipsis after `maxLines`. */
export function clampRules(maxLines: number | undefined): string {
  return maxLines
    ? `display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:${maxLines};overflow:hidden;`
    : '';
}

/** The rules that cut off, at `height`, text that has more than `maxLines`. */
export function overflowRules(
  { maxLines, textOverflow }: BlockStyle,
  height: number,
  oneParagraph: boolean,
): string {
  if (textOverflow !== TextOverflow.Ellipsis) return `max-height:${height}px;overflow:clip`;
  // A clamped line would end at a word, where ArkUI fills a single line to the edge.
  if (maxLines === 1 && oneParagraph) return 'white-space:pre;overflow:clip;text-overflow:ellipsis';
  return clampRules(maxLines);
}

/** Asks the browser. The ruler is contained, so it alone is laid out, and layout precedes the frame's DOM writes. */
export function inRuler<T>(block: HTMLElement, style: BlockStyle, read: () => T): T {
  ruler ??= document.createElement('div');
  ruler.style.cssText = `all:initial;position:fixed;contain:strict;visibility:hidden;${TEXT_RESET}`;
  writeRunStyle(ruler.style, style);
  ruler.append(block);
  if (!ruler.isConnected) document.documentElement.append(ruler);
  const result = read();
  ruler.replaceChildren();
  return result;
}

function measureInDom(
  content: string | StandIn,
  style: BlockStyle,
  maxWidth: number,
  font: Font,
): TextLayout {
  const block = document.createElement('div');
  const inline = block.appendChild(document.createElement('span'));
  block.style.cssText = `all:revert;${wrapRules(style, maxWidth)}${clampRules(style.maxLines)}`;
  inline.style.all = 'revert';
  if (typeof content === 'string') inline.textContent = content;
  else content(inline);

  return inRuler(block, style, () => {
    const { left, top, height } = block.getBoundingClientRect();
    const width = Math.min(maxWidth, inline.getBoundingClientRect().right - left);
    const firstLine = inline.getClientRects()[0];
    const baseline = firstLine ? firstLine.top - top + firstLine.height / 2 + font.baselineShift : height;
    const lastLine = [...inline.getClientRects()].at(-1);
    const truncated =
      style.maxLines !== undefined &&
      lastLine !== undefined &&
      lastLine.top + lastLine.height / 2 > top + height;
    return {
      width: ceilToPixel(width),
      height: ceilToPixel(height),
      baseline,
      wrapWidth: maxWidth,
      truncated,
    };
  });
}

function measureRemembered(text: string, style: BlockStyle, maxWidth: number, font: Font): TextLayout {
  const key = `${wrapRules(style, maxWidth)}${style.maxLines} ${style.lineHeight} ${display.density} ${text}`;
  let layout = font.paragraphs.get(key) as TextLayout | undefined;
  if (!layout) {
    if (font.paragraphs.size >= MAX_PARAGRAPHS) font.paragraphs.clear();
    font.paragraphs.set(key, (layout = measureInDom(text, style, maxWidth, font)));
  }
  return layout;
}

/** Single lines come in few sizes, so labels share their layouts. */
function oneLine(font: Font, width: number, height: number, baseline: number): TextLayout {
  const known = font.paragraphs.get(width) as TextLayout | undefined;
  if (known?.height === height && known.baseline === baseline) return known;
  const layout = { width, height, baseline, wrapWidth: undefined, truncated: false };
  if (font.paragraphs.size < MAX_PARAGRAPHS) font.paragraphs.set(width, layout);
  return layout;
}

function predict(text: string, style: BlockStyle, maxWidth: number, font: Font): TextLayout | undefined {
  if (style.textIndent || SPECIAL.test(text)) return undefined;
  const lineHeight = lineHeightOf(style);
  const baseline = lineHeight / 2 + font.baselineShift;
  const oneParagraph = !text.includes('\n');
  if (oneParagraph && text.length < 200 && !style.lineSpacing) {
    const width = font.wordWidth(text);
    if (width <= maxWidth) return oneLine(font, ceilToPixel(width), ceilToPixel(lineHeight), baseline);
  }
  if (style.wordBreak === WordBreak.BREAK_ALL || style.wordBreak === WordBreak.HYPHENATION) return undefined;
  let lines = 0;
  let width = 0;
  for (const paragraph of oneParagraph ? [text] : text.split('\n')) {
    const broken = breakLines(paragraph, font, maxWidth);
    if (!broken) return undefined;
    lines += broken.lines;
    width = Math.max(width, broken.width);
  }
  const shown = Math.min(lines, style.maxLines ?? Infinity);
  const height = ceilToPixel(shown * lineHeight);
  return { width: ceilToPixel(width), height, baseline, wrapWidth: maxWidth, truncated: shown < lines };
}

function withCase(text: string, textCase: TextCase | undefined): string {
  return textCase === TextCase.UpperCase
    ? text.toUpperCase()
    : textCase === TextCase.LowerCase
      ? text.toLowerCase()
      : text;
}

/** Wraps at `maxWidth`, then shrinks to the longest line. */
export function layOutText(content: string | RichText, style: BlockStyle, maxWidth: number): TextLayout {
  if (content === '' || style.maxLines === 0 || style.fontSize === 0) return NO_TEXT;
  const font = fontOf(style);
  let layout: TextLayout;
  if (typeof content === 'string') {
    const text = withCase(content, style.textCase);
    layout = predict(text, style, maxWidth, font) ?? measureRemembered(text, style, maxWidth, font);
  } else if (typeof content === 'function') layout = measureInDom(content, style, maxWidth, font);
  else layout = content.layOut(style, maxWidth);
  return layout.truncated && style.textOverflow === TextOverflow.Ellipsis && maxWidth < Infinity
    ? { ...layout, width: maxWidth }
    : layout;
}
