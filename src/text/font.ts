import { FontStyle } from '../values/enums/text.ts';
import { DEFAULT_FAMILY, DEFAULT_FONT_SIZE, type RunStyle } from './style.ts';

/** Caches are emptied at these sizes, so a page that shows ever new text does not grow without end. */
const MAX_WORDS = 20_000;
const MAX_FONTS = 200;

const fonts = new Map<string, Font>();
let context: CanvasRenderingContext2D | undefined;
let selected: Font | undefined;

/** Widths in one font, from a canvas: that forces no layout of the page. */
export class Font {
  private readonly words = new Map<string, number>();
  /** Layouts by paragraph, and those of single lines by width. They go when the font's metrics do. */
  readonly paragraphs = new Map<string | number, unknown>();
  readonly space: number;
  /** How far the baseline is below the middle of a line. */
  readonly baselineShift: number;

  constructor(
    private readonly css: string,
    private readonly letterSpacing: number,
  ) {
    const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = this.metrics(' ');
    this.space = width;
    this.baselineShift = (fontBoundingBoxAscent - fontBoundingBoxDescent) / 2;
  }

  private metrics(text: string): TextMetrics {
    context ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
    if (selected !== this) {
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- setting a canvas font is slow
      selected = this;
      context.font = this.css;
      context.letterSpacing = `${this.letterSpacing}px`;
      // Unhinted advances are the same at every density, in a canvas and in the DOM.
      context.textRendering = 'geometricPrecision';
    }
    return context.measureText(text);
  }

  /** The exact width of a line, kerning across its spaces included. */
  lineWidth(text: string): number {
    return this.metrics(text).width;
  }

  wordWidth(word: string): number {
    let width = this.words.get(word);
    if (width === undefined) {
      if (this.words.size >= MAX_WORDS) this.words.clear();
      this.words.set(word, (width = this.lineWidth(word)));
    }
    return width;
  }
}

export function fontOf({ fontStyle, fontWeight, fontSize, fontFamily, letterSpacing = 0 }: RunStyle): Font {
  const key = `${fontSize} ${fontWeight} ${fontStyle} ${letterSpacing} ${fontFamily}`;
  let font = fonts.get(key);
  if (!font) {
    const slant = fontStyle === FontStyle.Italic ? 'italic ' : '';
    const css = `${slant}${fontWeight ?? 400} ${fontSize ?? DEFAULT_FONT_SIZE}px ${fontFamily ?? DEFAULT_FAMILY}`;
    if (fonts.size >= MAX_FONTS) fonts.clear();
    fonts.set(key, (font = new Font(css, letterSpacing)));
  }
  return font;
}

/** A web font has arrived, and every width may have changed. */
export function forgetTextMetrics(): void {
  fonts.clear();
  context = selected = undefined;
}
