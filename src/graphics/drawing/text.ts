import * as missing from '../../sdk/missing.generated.ts';
import { cssString } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import type { Point, Rect } from './common2d.ts';
import { TextEncoding } from './enums.ts';
import { boundsOf, cornersOf } from './matrix.ts';
import { DrawingObject, invalid } from './support.ts';

/** Distances from the baseline, negative above it. */
export interface FontMetrics {
  top: number;
  ascent: number;
  descent: number;
  bottom: number;
  leading: number;
  xHeight: number;
  capHeight: number;
}

let ruler: OffscreenCanvasRenderingContext2D | undefined;

export class Typeface extends DrawingObject {
  static {
    addStandIns(this, missing.drawing_Typeface_static);
    addStandIns(this.prototype, missing.drawing_Typeface);
  }

  /** `family` is any font that the page has. A device loads a file instead. */
  constructor(private readonly family = 'HarmonyOS Sans') {
    super();
  }

  getFamilyName(): string {
    return this.family;
  }
}

export class Font extends DrawingObject {
  static {
    addStandIns(this.prototype, missing.drawing_Font);
  }

  private size = 12;
  private bold = false;
  private scaleX = 1;
  private skewX = 0;
  private typeface = new Typeface();

  static css({ bold, size, typeface }: Font): string {
    return `${bold ? 'bold ' : ''}${size}px ${cssString(typeface.getFamilyName())},system-ui,sans-serif`;
  }

  static measure(font: Font, text: string): TextMetrics {
    ruler ??= new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
    ruler.font = Font.css(font);
    return ruler.measureText(text);
  }

  setSize(size: number): void {
    this.size = Math.max(0, size) || 0;
  }

  getSize(): number {
    return this.size;
  }

  enableEmbolden(bold: boolean): void {
    this.bold = bold;
  }

  isEmbolden(): boolean {
    return this.bold;
  }

  setScaleX(scaleX: number): void {
    this.scaleX = scaleX;
  }

  getScaleX(): number {
    return this.scaleX;
  }

  setSkewX(skewX: number): void {
    this.skewX = skewX;
  }

  getSkewX(): number {
    return this.skewX;
  }

  setTypeface(typeface: Typeface): void {
    this.typeface = typeface ?? new Typeface();
  }

  getTypeface(): Typeface {
    return this.typeface;
  }

  countText(text: string): number {
    return [...text].length;
  }

  measureText(text: string, encoding?: TextEncoding): number {
    checkEncoding(encoding);
    return Font.measure(this, text).width * this.scaleX;
  }

  measureSingleCharacter(text: string): number {
    return this.measureText(text);
  }

  getMetrics(): FontMetrics {
    const {
      fontBoundingBoxAscent: above,
      fontBoundingBoxDescent: descent,
      actualBoundingBoxAscent: xHeight,
    } = Font.measure(this, 'x');
    const capHeight = Font.measure(this, 'H').actualBoundingBoxAscent;
    const metrics = { top: -above, ascent: -above, descent, bottom: descent, leading: 0, xHeight, capHeight };
    return addStandIns(metrics, missing.drawing_FontMetrics);
  }
}

function checkEncoding(encoding: TextEncoding | undefined): void {
  if (encoding === TextEncoding.TEXT_ENCODING_GLYPH_ID)
    warnUnsupported('drawing.TextEncoding.TEXT_ENCODING_GLYPH_ID');
}

/** Text with its font as that was when the blob was made. */
export class TextBlob extends DrawingObject {
  static {
    addStandIns(this, missing.drawing_TextBlob_static);
    addStandIns(this.prototype, missing.drawing_TextBlob);
  }

  readonly font: Font;

  private constructor(
    readonly runs: readonly (Point & { readonly text: string })[],
    font: Font,
  ) {
    super();
    this.font = Object.assign(new Font(), font);
  }

  static makeFromString(text: string, font: Font, encoding?: TextEncoding): TextBlob {
    checkEncoding(encoding);
    return new TextBlob([{ text, x: 0, y: 0 }], font);
  }

  static makeFromPosText(text: string, count: number, points: readonly Point[], font: Font): TextBlob {
    const characters = [...text];
    if (characters.length !== count || points.length !== count) {
      throw invalid(
        'TextBlob.makeFromPosText',
        `There are ${characters.length} characters and ${points.length} points, not ${count}.`,
        'Give one point for each character.',
      );
    }
    return new TextBlob(
      characters.map((character, index) => ({ ...points[index], text: character })),
      font,
    );
  }

  bounds(): Rect {
    const { ascent, descent } = this.font.getMetrics();
    return boundsOf(
      this.runs.flatMap(({ text, x, y }) =>
        cornersOf({ left: x, top: y + ascent, right: x + this.font.measureText(text), bottom: y + descent }),
      ),
    );
  }
}
