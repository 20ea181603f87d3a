import type { Rect } from '../../graphics/drawing/common2d.ts';
import type { FontMetrics } from '../../graphics/drawing/text.ts';
import { display } from '../../layout/pixels.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { Affinity, RectWidthStyle, TextDirection, type RectHeightStyle } from './enums.ts';
import type { Glyph, Line, RunFont } from './lines.ts';

export enum TextEncoding {
  TEXT_ENCODING_UTF8 = 0,
  TEXT_ENCODING_UTF16 = 1,
}

export interface TextRange {
  start?: number;
  end?: number;
}

export interface PositionWithAffinity {
  position: number;
  affinity: Affinity;
}

export interface RunMetrics {
  /** Sizes are px, and a weight goes from 0 for 100 to 8 for 900. */
  textStyle: { fontSize: number; fontWeight: number; fontStyle: number; fontFamilies: string[] };
  fontMetrics: FontMetrics;
}

export interface LineMetrics {
  lineNumber: number;
  startIndex: number;
  endIndex: number;
  left: number;
  width: number;
  topHeight: number;
  height: number;
  baseline: number;
  ascent: number;
  descent: number;
  /** By the index at which each run ends. */
  runMetrics: Map<number, RunMetrics>;
}

export interface TextBox {
  rect: Rect;
  direction: TextDirection;
}

let ruler: CanvasRenderingContext2D | undefined;

function runMetricsOf({ fontSize, fontFamily, fontWeight, fontStyle }: RunFont): RunMetrics {
  const size = Number.parseFloat(fontSize) * display.density;
  ruler ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  ruler.font = `${fontStyle} ${fontWeight} ${size}px ${fontFamily}`;
  const {
    fontBoundingBoxAscent: above,
    fontBoundingBoxDescent: descent,
    actualBoundingBoxAscent: xHeight,
  } = ruler.measureText('x');
  const capHeight = ruler.measureText('H').actualBoundingBoxAscent;
  return {
    textStyle: {
      fontSize: size,
      fontWeight: Math.round(Number(fontWeight) / 100) - 1,
      fontStyle: Number(fontStyle === 'italic'),
      fontFamilies: fontFamily.split(',').map((name) => name.trim().replace(/^"|"$/g, '')),
    },
    fontMetrics: addStandIns(
      { top: -above, ascent: -above, descent, bottom: descent, leading: 0, xHeight, capHeight },
      missing.drawing_FontMetrics,
    ),
  };
}

const away = (value: number, from: number, to: number): number => Math.max(from - value, value - to, 0);

function nearest<Item>(items: readonly Item[], distance: (item: Item) => number): Item {
  return items.reduce((best, item) => (distance(item) < distance(best) ? item : best));
}

/** Where each glyph starts in an encoding, and then where the last ends. */
function offsetsOf(lines: readonly Line[], encoding: TextEncoding): number[] {
  const glyphs = lines.flatMap((line) => line.glyphs);
  if (encoding === TextEncoding.TEXT_ENCODING_UTF16)
    return [...glyphs.map(({ start }) => start), glyphs.at(-1)?.end ?? 0];
  const encoder = new TextEncoder();
  let total = 0;
  return [0, ...glyphs.map(({ text }) => (total += encoder.encode(text).length))];
}

/**
 * Says where a Text's lines and characters are. Lengths are px from the Text's corner. Indexes count UTF-16 units,
 * unless a method takes an encoding. It has no lines until the Text has been shown.
 */
export class LayoutManager {
  readonly #read: () => readonly Line[];

  constructor(read: () => readonly Line[]) {
    this.#read = read;
  }

  /** Keeps a manager that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'LayoutManager';
  }

  getLineCount(): number {
    return this.#read().length;
  }

  /** All zeros for a line that there is not. */
  getLineMetrics(lineNumber: number): LineMetrics {
    const line: Line | undefined = this.#read()[lineNumber];
    const {
      start = 0,
      end = 0,
      left = 0,
      right = 0,
      top = 0,
      bottom = 0,
      baseline = 0,
      glyphs = [],
    } = line ?? {};
    const lasts = glyphs.filter(({ font }, at) => font !== glyphs[at + 1]?.font);
    return {
      lineNumber: line ? lineNumber : 0,
      startIndex: start,
      endIndex: end,
      left,
      width: right - left,
      topHeight: top,
      height: Math.round(bottom - top),
      baseline,
      ascent: baseline - top,
      descent: bottom - baseline,
      runMetrics: new Map(lasts.map((glyph) => [glyph.end, runMetricsOf(glyph.font)])),
    };
  }

  /** The place between two characters that is nearest to a point. */
  getGlyphPositionAtCoordinate(x: number, y: number): PositionWithAffinity {
    const lines = this.#read();
    if (lines.length === 0) return { position: 0, affinity: Affinity.DOWNSTREAM };
    const line = nearest(lines, ({ top, bottom }) => away(y, top, bottom));
    const glyphs = line.glyphs.filter(({ start }) => start < line.end);
    if (glyphs.length === 0) return { position: line.start, affinity: Affinity.DOWNSTREAM };
    const glyph = nearest(glyphs, ({ left, right }) => away(x, left, right));
    return x > (glyph.left + glyph.right) / 2 === glyph.rtl
      ? { position: glyph.start, affinity: Affinity.DOWNSTREAM }
      : { position: glyph.end, affinity: Affinity.UPSTREAM };
  }

  getCharacterPositionAtCoordinate(
    x: number,
    y: number,
    encoding = TextEncoding.TEXT_ENCODING_UTF8,
  ): PositionWithAffinity | undefined {
    const lines = this.#read();
    if (lines.length === 0) return undefined;
    const { position, affinity } = this.getGlyphPositionAtCoordinate(x, y);
    const index = offsetsOf(lines, TextEncoding.TEXT_ENCODING_UTF16).findIndex(
      (offset) => offset >= position,
    );
    return { position: offsetsOf(lines, encoding)[index], affinity };
  }

  /** A box for each stretch of the range that has one line, one style and one direction. */
  getRectsForRange(range: TextRange, widthStyle: RectWidthStyle, heightStyle: RectHeightStyle): TextBox[] {
    const lines = this.#read();
    const { start = 0, end = Infinity } = range ?? {};
    const least = lines.reduce((edge, { left }) => Math.min(edge, left), Infinity);
    const most = lines.reduce((edge, { right }) => Math.max(edge, right), 0);
    return lines.flatMap((line) => {
      const boxes: TextBox[] = [];
      let before: Glyph | undefined;
      for (const glyph of line.glyphs) {
        if (glyph.start < start || glyph.start >= Math.min(end, line.end)) continue;
        const { top, bottom } = heightStyle ? line : glyph;
        const direction = glyph.rtl ? TextDirection.RTL : TextDirection.LTR;
        if (before?.font !== glyph.font || before.rtl !== glyph.rtl)
          boxes.push({ rect: { left: glyph.left, top, right: glyph.right, bottom }, direction });
        const { rect } = boxes[boxes.length - 1];
        [rect.left, rect.right] = [Math.min(rect.left, glyph.left), Math.max(rect.right, glyph.right)];
        before = glyph;
      }
      const last = boxes.at(-1)?.rect;
      if (last && widthStyle === RectWidthStyle.MAX && end > line.end && line !== lines.at(-1))
        Object.assign(
          last,
          line.rtl ? { left: Math.min(least, last.left) } : { right: Math.max(most, last.right) },
        );
      return boxes;
    });
  }

  /** The glyphs that the characters touch, and then all the characters of those glyphs. */
  getGlyphRangeForCharacterRange(
    charRange: TextRange,
    encoding = TextEncoding.TEXT_ENCODING_UTF8,
  ): TextRange[] | undefined {
    const offsets = offsetsOf(this.#read(), encoding);
    const { start = 0, end = Infinity } = charRange ?? {};
    const past = offsets.findIndex((offset) => offset >= end);
    const glyphs = {
      start: offsets.findLastIndex((offset) => offset <= start),
      end: past < 0 ? Infinity : past,
    };
    return this.getCharacterRangeForGlyphRange(glyphs, encoding)?.reverse();
  }

  /** The characters of the glyphs, and then as many of those glyphs as there are. */
  getCharacterRangeForGlyphRange(
    glyphRange: TextRange,
    encoding = TextEncoding.TEXT_ENCODING_UTF8,
  ): TextRange[] | undefined {
    const offsets = offsetsOf(this.#read(), encoding);
    if (offsets.length < 2) return undefined;
    const within = (index: number): number =>
      Math.min(offsets.length - 1, Math.max(0, Math.trunc(index) || 0));
    const start = within(glyphRange?.start ?? 0);
    const end = Math.max(start, within(glyphRange?.end ?? Infinity));
    return [
      { start: offsets[start], end: offsets[end] },
      { start, end },
    ];
  }
}
