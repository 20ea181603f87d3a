import type { Box, LayoutAlgorithm } from '../layout/box.ts';
import { hug, X, Y, type Constraint, type Limits } from '../layout/constraint.ts';
import { ceilToPixel } from '../layout/pixels.ts';
import { inDraw } from '../node/frame.ts';
import type { Size } from '../node/geometry.ts';
import { NodeType } from '../node/node-type.ts';
import { ArkNode } from '../node/node.ts';
import type { Owner } from '../state/owner.ts';

const htmlType = /* @__PURE__ */ new NodeType({
  name: 'Html',
  attributes: {},
  css: '.ark-html{pointer-events:auto}.ark-html>slot{display:flow-root}',
});

/** The markup of a button's label, in one line. */
export const labelType = /* @__PURE__ */ new NodeType({
  name: 'Label',
  attributes: {},
  isLabel: true,
  css: `.ark-label>slot{display:flow-root;white-space:nowrap;overflow:clip;text-overflow:ellipsis}
.ark-label ::slotted(:is(svg,img)){vertical-align:-.125em}`,
});

const OVERLAYS = /^ark-(dialog|sheet|menu|popup)$/i;

function widthRules({ selfIdeal, max }: Limits): string {
  if (selfIdeal !== undefined) return `width:${selfIdeal}px`;
  return max === Infinity ? 'width:max-content' : `width:max-content;max-width:${max}px`;
}

/**
 * Ordinary HTML in ArkUI's layout. Only the browser can measure it, and only once it is in the page, so
 * it is laid out at its last known size, measured after the DOM writes, and laid out again if that differs.
 */
export class HtmlChild extends ArkNode implements LayoutAlgorithm {
  private readonly slot = document.createElement('slot');
  /** By the width rules that they were measured under. Undefined for those that layout has only asked about. */
  private readonly sizes = new Map<string, Size | undefined>();
  private latest: Size = { width: 0, height: 0 };
  private rules = '';
  private readonly observer = new ResizeObserver(([{ contentRect }]) => this.resized(contentRect));

  constructor(content: readonly (Element | Text)[], owner: Owner, type = htmlType) {
    super(type, owner);
    this.slot.assign(...content);
    // It shows in the top layer, so it must not earn a gap among its siblings.
    if (type === htmlType && OVERLAYS.test(content[0].nodeName)) this.store('position', { left: 0, top: 0 });
    this.observer.observe(this.slot);
    this.onDispose(() => this.observer.disconnect());
  }

  measure(box: Box, own: Constraint): void {
    this.rules = widthRules(own[X]);
    const known = this.sizes.get(this.rules);
    // Each width of a window that is being resized would otherwise stay for good.
    if (!known && this.sizes.size > 16) this.sizes.clear();
    if (!known) this.sizes.set(this.rules, undefined);
    const { width, height } = known ?? this.latest;
    box.setSize(hug(own[X], ceilToPixel(width)), hug(own[Y], ceilToPixel(height)));
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    element.append(this.slot);
    return element;
  }

  /** Shows these in place of what it had. */
  assign(content: readonly (Element | Text)[]): void {
    this.slot.assign(...content);
  }

  override paintContent(element: HTMLElement): void {
    // A scrolling box around it runs from left to right, whatever the page does.
    element.style.direction = this.box.rtl ? 'rtl' : 'ltr';
    this.slot.style.cssText = this.rules;
    inDraw(this.measureInPage);
  }

  private readonly measureInPage = (): void => {
    const unknown = [...this.sizes].filter(([, size]) => !size);
    if (this.disposed || unknown.length === 0 || !this.slot.checkVisibility()) return;
    for (const [rules] of unknown) {
      this.slot.style.cssText = rules;
      const { width, height } = getComputedStyle(this.slot);
      this.latest = { width: Number.parseFloat(width), height: Number.parseFloat(height) };
      this.sizes.set(rules, this.latest);
    }
    this.slot.style.cssText = this.rules;
    this.box.invalidate();
  };

  private resized({ width, height }: Size): void {
    const known = this.sizes.get(this.rules);
    if (!this.slot.checkVisibility()) return;
    if (known && Math.abs(known.width - width) < 0.1 && Math.abs(known.height - height) < 0.1) return;
    this.sizes.clear();
    this.latest = { width, height };
    this.box.invalidate();
  }
}
