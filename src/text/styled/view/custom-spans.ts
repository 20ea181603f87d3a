import { display } from '../../../layout/pixels.ts';
import { TextDirection } from '../../../values/enums/text.ts';
import { parseNonNegativeNumber } from '../../../values/parse.ts';
import { reportError } from '../../../values/report.ts';
import type { TextFrame, TextHost } from '../../content.ts';
import { readLines } from '../../geometry/lines.ts';
import { inRuler, TEXT_ALIGNS, type BlockStyle } from '../../paragraph.ts';
import { DEFAULT_FONT_SIZE } from '../../style.ts';
import { DRAW, spanWatchers, type CustomSpanDrawInfo } from '../attachments.ts';
import { SLOT, styled, type Slot } from './build.ts';
import type { ParagraphPlan } from './plan.ts';

/** A longer canvas fails in some browsers, so a very long text is drawn at a lower resolution. */
const MAX_SIDE = 16_384;

/** An element of no size, which shows where a line's top, bottom or baseline is. */
export const probe = (align: string): HTMLElement => styled(`display:inline-block;vertical-align:${align}`);

/** Measures and draws the custom spans and margins of one Text, on one canvas that covers it. */
export class CustomSpans {
  private readonly canvas = styled(
    'position:absolute;left:0;top:0;pointer-events:none',
    'canvas',
  ) as HTMLCanvasElement;
  private readonly relayout = (): void => this.host.relayout();

  constructor(
    private readonly slots: readonly Slot[],
    private readonly plan: readonly ParagraphPlan[],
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
      reportError(error, name, this.host.path);
    }
  }

  measure({ fontSize = DEFAULT_FONT_SIZE }: BlockStyle, maxWidth: number): void {
    for (const { span, element } of this.slots) {
      this.guard('CustomSpan.onMeasure', () => {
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
        place &&
        this.guard('CustomSpan.onDraw', () => this.slots[index].span[DRAW](context, width, height, place)),
    );
    if (!text.hidden) this.drawMargins(context, text, frame, style);
  }

  private drawMargins(
    context: CanvasRenderingContext2D,
    text: HTMLElement,
    frame: TextFrame,
    style: BlockStyle,
  ): void {
    if (!this.plan.some((paragraph) => paragraph.style?.leadingMarginSpan)) return;
    const lines = readLines(text.cloneNode(true) as HTMLElement, style, frame);
    const [width, height] = [frame.width * display.density, frame.height * display.density];
    let [next, from] = [0, 0];
    for (const { style: own, runs } of this.plan) {
      const to = runs.reduce((sum, run) => sum + run.text.length, from);
      for (; lines[next]?.start < to; next++) {
        const { left, right, top, bottom, baseline, start, end, rtl } = lines[next];
        const [x, direction] = rtl ? [width - right, TextDirection.RTL] : [left, TextDirection.LTR];
        const info = { x, top, bottom, baseline, direction, start, end, first: start === from };
        this.guard('LeadingMarginSpan.onDraw', () =>
          own?.leadingMarginSpan?.[DRAW](context, width, height, info),
        );
      }
      from = to;
    }
  }

  dispose(): void {
    for (const { span } of this.slots) spanWatchers.get(span)?.delete(this.relayout);
    this.canvas.remove();
  }
}
