import type { Box, LayoutAlgorithm } from '../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../layout/constraint.ts';
import { ceilToPixel } from '../layout/pixels.ts';
import { inDraw } from '../node/frame.ts';
import type { Size } from '../node/geometry.ts';
import type { NodeType } from '../node/node-type.ts';
import { ArkNode } from '../node/node.ts';
import type { Owner } from '../state/owner.ts';

/**
 * Ordinary HTML in ArkUI's layout. Only the browser can measure it, and only once it is in the page, so
 * it is laid out at its last known size, measured after the DOM writes, and laid out again if that differs.
 */
export class HtmlNode<Own extends object = object> extends ArkNode<Own> implements LayoutAlgorithm {
  /** By the rules that they were measured under. Undefined for those that layout has only asked about. */
  private readonly sizes = new Map<string, Size | undefined>();
  private latest: Size = { width: 0, height: 0 };
  private rules = '';
  private readonly observer = new ResizeObserver(([{ contentRect }]) => this.resized(contentRect));

  /** `content` is the element around the HTML. */
  constructor(
    type: NodeType,
    owner: Owner | null,
    protected readonly content: HTMLElement,
  ) {
    super(type, owner);
    this.observer.observe(content);
    this.onDispose(() => this.observer.disconnect());
  }

  /** The styles that give the content its room. */
  protected rulesFor(box: Box, own: Constraint): string {
    const { selfIdeal, max } = own[X];
    const frame = insetSum(box.frame, X);
    if (selfIdeal !== undefined) return `width:${Math.max(0, selfIdeal - frame)}px`;
    return max === Infinity
      ? 'width:max-content'
      : `width:max-content;max-width:${Math.max(0, max - frame)}px`;
  }

  measure(box: Box, own: Constraint): void {
    this.rules = this.rulesFor(box, own);
    const known = this.sizes.get(this.rules);
    // Each width of a window that is being resized would otherwise stay for good.
    if (!known && this.sizes.size > 16) this.sizes.clear();
    if (!known) this.sizes.set(this.rules, undefined);
    const { width, height } = known ?? this.latest;
    box.setSize(
      hug(own[X], ceilToPixel(width) + insetSum(box.frame, X)),
      hug(own[Y], ceilToPixel(height) + insetSum(box.frame, Y)),
    );
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    element.append(this.content);
    return element;
  }

  override paintContent(element: HTMLElement): void {
    // A scrolling box around it runs from left to right, whatever the page does.
    element.style.direction = this.box.rtl ? 'rtl' : 'ltr';
    this.content.style.cssText = this.rules;
    inDraw(this.measureInPage);
  }

  /** The content is another, and what was known of its size no longer holds. */
  protected forgetSizes(): void {
    this.sizes.clear();
    this.box.invalidate();
  }

  private readonly measureInPage = (): void => {
    const { content } = this;
    const unknown = [...this.sizes].filter(([, size]) => !size);
    if (this.disposed || unknown.length === 0 || !content.checkVisibility()) return;
    for (const [rules] of unknown) {
      content.style.cssText = rules;
      const { width, height } = getComputedStyle(content);
      this.latest = { width: Number.parseFloat(width), height: Number.parseFloat(height) };
      this.sizes.set(rules, this.latest);
    }
    content.style.cssText = this.rules;
    this.box.invalidate();
  };

  private resized({ width, height }: Size): void {
    const known = this.sizes.get(this.rules);
    if (!this.content.checkVisibility()) return;
    if (known && Math.abs(known.width - width) < 0.1 && Math.abs(known.height - height) < 0.1) return;
    this.latest = { width, height };
    this.forgetSizes();
  }
}
