import { display } from '../../../layout/pixels.ts';
import { parseNonNegativeNumber } from '../../../values/parse.ts';
import { reportError } from '../../../values/report.ts';
import type { TextFrame, TextHost } from '../../content.ts';
import { inRuler, TEXT_ALIGNS, type BlockStyle } from '../../paragraph.ts';
import { DEFAULT_FONT_SIZE } from '../../style.ts';
import { DRAW, spanWatchers, type CustomSpanDrawInfo } from '../attachments.ts';
import { SLOT, styled, type Slot } from './build.ts';

/** A longer canvas fails in some browsers, so a very long text is drawn at a lower resolution. */
const MAX_SIDE = 16_384;

/** An element of no size, which shows where a line's top, bottom or baseline is. */
export const probe = (align: string): HTMLElement => styled(`display:inline-block;vertical-align:${align}`);

/** Measures and draws the custom spans of one Text, on one canvas that covers it. */
export class CustomSpans {
  private readonly canvas = styled(
    'position:absolute;left:0;top:0;pointer-events:none',
    'canvas',
  ) as HTMLCanvasElement;
  private readonly relayout = (): void => this.host.relayout();

  constructor(
    private readonly slots: readonly Slot[],
    private readonly host: TextHost,
  ) {
    this.canvas.setAttribute('aria-hidden', 'true');
    for (const { span } of slots)
      spanWatchers.set(span, (spanWatchers.get(span) ?? new Set()).add(this.relayout));
  }

  private guard(name: string, run: () => void): void {
    try {
      run();
    } catch (error) {
      reportError(error, `CustomSpan.${name}`, this.host.path);
    }
  }

  measure({ fontSize = DEFAULT_FONT_SIZE }: BlockStyle, maxWidth: number): void {
    for (const { span, element } of this.slots) {
      this.guard('onMeasure', () => {
        const metrics = span.onMeasure({ fontSize, maxWidth });
        element.style.width = `${parseNonNegativeNumber(metrics?.width) ?? 0}px`;
        element.style.height = `${parseNonNegativeNumber(metrics?.height) ?? fontSize}px`;
      });
    }
  }

  /** From a copy in the ruler: on the page, a transform or a hidden parent would change the answers. */
  private locate(text: HTMLElement, frame: TextFrame, style: BlockStyle): (CustomSpanDrawInfo | undefined)[] {
    const copy = text.cloneNode(true) as HTMLElement;
    copy.dir = frame.rtl ? 'rtl' : 'ltr';
    copy.style.textAlign = TEXT_ALIGNS[style.textAlign ?? -1] ?? 'start';
    const probed = [...copy.querySelectorAll(`[${SLOT}]`)].map((slot) => {
      const parts = [slot, probe('top'), probe('bottom'), probe('baseline')];
      const together = styled('white-space:pre');
      slot.replaceWith(together);
      together.append(...parts);
      return parts;
    });
    return inRuler(copy, style, () => {
      const origin = copy.getBoundingClientRect();
      return probed.map((parts) => {
        const [slot, ...marks] = parts.map((part) => part.getBoundingClientRect());
        let paragraph = parts[0];
        while (paragraph.parentElement && paragraph.parentElement !== copy)
          paragraph = paragraph.parentElement;
        // A line that maxLines has cut off.
        if (marks[0].top >= Math.min(origin.bottom, paragraph.getBoundingClientRect().bottom) - 0.5)
          return undefined;
        const [lineTop, lineBottom, baseline] = marks.map(
          ({ top }) => (top - origin.top + frame.top) * display.density,
        );
        return { x: (slot.left - origin.left + frame.left) * display.density, lineTop, lineBottom, baseline };
      });
    });
  }

  draw(text: HTMLElement, frame: TextFrame, style: BlockStyle): void {
    const { canvas } = this;
    const places = text.hidden ? [] : this.locate(text, frame, style);
    const [width, height] = [frame.width * display.density, frame.height * display.density];
    const resolution = Math.min(1, MAX_SIDE / Math.max(width, height));
    Object.assign(canvas, { width: Math.round(width * resolution), height: Math.round(height * resolution) });
    Object.assign(canvas.style, { width: `${frame.width}px`, height: `${frame.height}px` });
    if (text.nextSibling !== canvas) text.after(canvas);
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.scale(resolution, resolution);
    places.forEach(
      (place, index) =>
        place && this.guard('onDraw', () => this.slots[index].span[DRAW](context, width, height, place)),
    );
  }

  dispose(): void {
    for (const { span } of this.slots) spanWatchers.get(span)?.delete(this.relayout);
    this.canvas.remove();
  }
}
