import { NO_INSETS, X, type Insets } from '../../layout/constraint.ts';
import { inDraw } from '../../node/frame.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { NO_TEXT, overflowRules, wrapRules, type BlockStyle } from '../../text/paragraph.ts';
import { writeRunProperty } from '../../text/style.ts';

/** A node whose content is text that it has measured: the painting half of Text and Button. */
export class LabelNode<Own extends object> extends ArkNode<Own> {
  /** What the last measure laid out. `text` is empty when there are spans. */
  protected text = '';
  protected style: BlockStyle = this.props as BlockStyle;
  protected layout = NO_TEXT;
  /** Wraps the lines. A single line that fits has none, which halves the elements of most pages. */
  private lines: HTMLElement | null = null;
  private textNode: Text | null = null;
  private fitted = false;
  private frame: Insets = NO_INSETS;

  protected get linesElement(): HTMLElement | null {
    return this.lines;
  }

  override paintContent(element: HTMLElement): void {
    const { box, layout, style } = this;
    if (box.frame !== this.frame) {
      this.frame = box.frame;
      element.style.padding = cssInsets(box.padding);
    }
    if (layout.wrapWidth !== undefined && !this.lines) {
      this.lines = element.appendChild(document.createElement('span'));
      if (this.textNode) this.lines.append(this.textNode);
    }
    const text = layout === NO_TEXT ? '' : this.text;
    if (this.textNode) {
      // Writing the same text again would drop the user's selection.
      if (this.textNode.data !== text) this.textNode.data = text;
    } else if (text) this.textNode = (this.lines ?? element).appendChild(document.createTextNode(text));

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
