import { NO_INSETS, X, type Insets } from '../../layout/constraint.ts';
import { inDraw } from '../../node/frame.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { NO_TEXT, overflowRules, wrapRules, type BlockStyle } from '../../text/paragraph.ts';
import { writeRunProperty } from '../../text/style.ts';
import { watchForTranslator, type Translatable } from './translation.ts';

/** A node whose content is text that it has measured: the painting half of Text and Button. */
export class LabelNode<Own extends object> extends ArkNode<Own> implements Translatable {
  /** What the last measure laid out. `text` is empty when there are spans. */
  text = '';
  style: BlockStyle = this.props as BlockStyle;
  layout = NO_TEXT;
  /** Wraps the lines. A single line that fits has none, which halves the elements of most pages. */
  private lines: HTMLElement | null = null;
  private textNode: Text | null = null;
  /** What was last put in the page, and what a translator has made of it. */
  private written = '';
  declare private translation?: string;
  private fitted = false;
  private frame: Insets = NO_INSETS;

  protected get linesElement(): HTMLElement | null {
    return this.lines;
  }

  /** The text to lay out. */
  protected get shownText(): string {
    return (this.text === this.written && this.translation) || this.text;
  }

  textRewritten(): void {
    const shown = this.ownNodes()
      .map((child) => child.textContent)
      .join('');
    if (!this.written || shown === (this.translation ?? this.written)) return;
    this.translation = shown;
    this.box.invalidate();
  }

  /** The text node, or what a translator has put in its place. */
  private ownNodes(): ChildNode[] {
    const children = [...((this.lines ?? this.element)?.childNodes ?? [])];
    return children.filter((child) => child instanceof Text || child.nodeName === 'FONT');
  }

  /** Writing the same text again would drop the user's selection, and a translation. */
  private paintText(holder: HTMLElement, text: string): void {
    if (text === this.written) return;
    this.written = text;
    if (this.translation) this.translation = undefined;
    if (this.textNode?.parentNode === holder) return void (this.textNode.data = text);
    if (this.textNode) for (const child of this.ownNodes()) child.remove();
    this.textNode = holder.appendChild(document.createTextNode(text));
    watchForTranslator();
  }

  override paintContent(element: HTMLElement): void {
    const { box, layout, style } = this;
    if (box.frame !== this.frame) {
      this.frame = box.frame;
      element.style.padding = cssInsets(box.padding);
    }
    if (layout.wrapWidth !== undefined && !this.lines) {
      const own = this.textNode ? this.ownNodes() : [];
      this.lines = element.appendChild(document.createElement('span'));
      this.lines.append(...own);
    }
    const text = layout === NO_TEXT ? '' : this.text;
    this.paintText(this.lines ?? element, text);

    if (this.lines) {
      const width = Math.min(layout.wrapWidth ?? Infinity, Math.max(box.inner(X), layout.width));
      this.lines.style.cssText =
        layout.wrapWidth === undefined
          ? 'display:block'
          : `display:block;${wrapRules(style, width)}${layout.truncated ? overflowRules(style, layout.height, !text.includes('\n')) : ''}`;
    }
    // A size that was fitted to the box goes on the element, over the one that the attribute paints.
    if (style !== this.props || this.fitted)
      inDraw(() => writeRunProperty(element.style, 'fontSize', style.fontSize));
    this.fitted = style !== this.props;
  }
}
