import { ceilToPixel } from '../../../layout/pixels.ts';
import { TextDecorationType } from '../../../values/enums/text.ts';
import type { TextContent, TextFrame, TextHost, TextView } from '../../content.ts';
import {
  clampRules,
  inRuler,
  NO_TEXT,
  overflowRules,
  wrapRules,
  type BlockStyle,
  type TextLayout,
} from '../../paragraph.ts';
import { DEFAULT_FONT_SIZE, LINE_HEIGHT } from '../../style.ts';
import { decorationRules, leadingWidth, rules } from '../css.ts';
import type { StyledText } from '../runs.ts';
import { buildParagraph, type Slot } from './build.ts';
import { CustomSpans, probe } from './custom-spans.ts';
import { planOf, type ParagraphPlan } from './plan.ts';

interface StyledLayout extends TextLayout {
  /** The heights of the paragraphs that their own `maxLines` cut short, by index. */
  readonly cut?: ReadonlyMap<number, number>;
}

/** The browser rounds widths to 1/64 px, and the text must wrap the same way at the width it asked for. */
const ROUNDING = 0.02;

function rootRules(style: BlockStyle, width: number): string {
  const { lineHeight, lineSpacing = 0, decoration, fontSize = DEFAULT_FONT_SIZE } = style;
  // Being out of the flow keeps the Text's own decoration from passing down.
  return (
    `position:absolute;display:block;${wrapRules(style, width)}--ark-size:${fontSize}px;` +
    `--ark-height:${lineHeight ? `${lineHeight}px` : `${LINE_HEIGHT}em`};--ark-line:calc(var(--ark-height) + ${lineSpacing}px);` +
    decorationRules(decoration ?? { type: TextDecorationType.None }, decoration?.color, '--ark-')
  );
}

/** With no line height of its own, a paragraph's lines are as high as what is in them. */
function paragraphRules({ css, style, trim }: ParagraphPlan, first: boolean, last: boolean): string {
  return (
    `display:${style?.maxLines === 0 ? 'none' : 'block'};line-height:0;${css}` +
    rules({ 'margin-top': first ? -trim[0] : undefined, 'margin-bottom': last ? -trim[1] : undefined })
  );
}

const isCut = (block: Element, lines: Element | null | undefined): boolean => {
  const last = lines && [...lines.getClientRects()].at(-1);
  return Boolean(last && last.top + last.height / 2 > block.getBoundingClientRect().bottom);
};

/** A styled string as DOM text. It is built once. A copy is measured, so that the user's selection and focus stay. */
class StyledView implements TextView {
  readonly root = document.createElement('span');
  private readonly blocks: HTMLElement[];
  private readonly customSpans: CustomSpans | undefined;

  constructor(
    private readonly plan: readonly ParagraphPlan[],
    private readonly host: TextHost,
  ) {
    const slots: Slot[] = [];
    this.blocks = plan.map((paragraph, index) => {
      const block = this.root.appendChild(buildParagraph(paragraph, host, slots));
      block.style.cssText = this.rulesOf(index);
      return block;
    });
    if (slots.length > 0 || plan.some(({ style }) => style?.leadingMarginSpan))
      this.customSpans = new CustomSpans(slots, plan, host);
  }

  private rulesOf(index: number): string {
    return paragraphRules(this.plan[index], index === 0, index === this.plan.length - 1);
  }

  layOut(style: BlockStyle, maxWidth: number): StyledLayout {
    if (this.plan.length === 0) return NO_TEXT;
    this.customSpans?.measure(style, maxWidth);
    const copy = this.root.cloneNode(true) as HTMLElement;
    const blocks = [...copy.children] as HTMLElement[];
    copy.style.cssText = rootRules(style, maxWidth) + clampRules(style.maxLines);
    // Set flush right, the spaces at which lines wrap hang outside, and are not counted in the width.
    copy.style.textAlign = 'right';
    this.plan.forEach(({ style: own }, index) => {
      if (own)
        blocks[index].style.cssText =
          `${this.rulesOf(index)}text-align:right;direction:ltr;unicode-bidi:normal;${clampRules(own.maxLines)}`;
    });
    const baseline = probe('baseline');
    blocks[0].prepend(baseline);

    return inRuler(copy, style, () => {
      const { right, top, height } = copy.getBoundingClientRect();
      const cut = new Map<number, number>();
      let width = 0;
      blocks.forEach((block, index) => {
        const lines = block.lastElementChild as Element;
        const bounds = lines.getBoundingClientRect();
        const own = this.plan[index].style;
        const indent = own?.textIndent ?? style.textIndent;
        const first = indent ? (lines.getClientRects()[0]?.left ?? right) - indent : right;
        const longest = right - Math.min(bounds.left, first) + ((own && leadingWidth(own)) ?? 0);
        if (own?.maxLines !== 0 && bounds.top - top < height) width = Math.max(width, longest + ROUNDING);
        if (own?.maxLines && isCut(block, lines)) cut.set(index, block.getBoundingClientRect().height);
      });
      return {
        width: Math.min(maxWidth, width > ROUNDING ? ceilToPixel(width) : 0),
        height: ceilToPixel(height),
        baseline: baseline.getBoundingClientRect().top - top,
        wrapWidth: undefined,
        truncated: style.maxLines !== undefined && isCut(copy, blocks.at(-1)?.lastElementChild),
        cut,
      };
    });
  }

  paint(element: HTMLElement, style: BlockStyle, layout: StyledLayout, frame: TextFrame): void {
    const { root, plan } = this;
    root.hidden = layout === NO_TEXT;
    root.style.cssText =
      `${rootRules(style, frame.textWidth)}left:${frame.left}px;top:${frame.top}px;` +
      (root.hidden
        ? 'display:none'
        : layout.truncated
          ? overflowRules(style, layout.height, plan.length === 1)
          : '');
    plan.forEach(({ style: own }, index) => {
      if (!own?.maxLines) return;
      const height = layout.cut?.get(index);
      const limit = { maxLines: own.maxLines, textOverflow: own.overflow ?? style.textOverflow };
      this.blocks[index].style.cssText =
        this.rulesOf(index) + (height === undefined ? '' : overflowRules(limit, height, true));
    });
    // One line is cut by the block that holds it.
    if (plan.length === 1 && !plan[0].style?.maxLines) {
      const oneLine = layout.truncated && style.maxLines === 1;
      this.blocks[0].style.cssText =
        this.rulesOf(0) + (oneLine ? overflowRules(style, layout.height, true) : '');
    }
    if (root.parentNode !== element) element.append(root);
    if (this.customSpans)
      this.host.drawLater(() => root.parentNode && this.customSpans?.draw(root, frame, style));
  }

  dispose(): void {
    this.customSpans?.dispose();
    this.root.remove();
  }
}

export function contentOf(styled: StyledText): TextContent {
  const plan = planOf(styled);
  return (host) => new StyledView(plan, host);
}
