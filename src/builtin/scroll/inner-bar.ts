import { insetStart, X } from '../../layout/constraint.ts';
import { addHandlePan } from '../../node/gesture/handle.ts';
import { theme } from '../../node/stylesheet.ts';
import { BarState } from '../../values/enums/scroll.ts';
import type { ScrollableNode } from './scrollable-node.ts';
import { flash, thumbHandlers, thumbLength, type Thumb } from './thumb.ts';

export const INNER_BAR_CSS = `
.ark-bar{position:absolute;z-index:1;box-sizing:content-box;border:4px solid #0000;border-radius:99px;opacity:0;touch-action:none;
  background:var(--bar-color,${theme.hint}) padding-box;inset-inline-end:0;top:0;width:var(--bar-width,4px);transition:opacity .4s}
.ark-bar[data-horizontal]{inset:auto auto 0 0;height:var(--bar-width,4px)}
:not(:hover)>.ark-bar:not([data-on],:active){pointer-events:none}
.ark-bar[data-on],.ark-bar:hover,.ark-bar:active{opacity:.66}`;

/** ArkUI's bar lies over the content. A desktop browser's own would take room from it, and hide its edge. */
export class InnerBar implements Thumb {
  readonly element = document.createElement('div');
  travel = 0;

  constructor(readonly scrolled: ScrollableNode) {
    this.element.className = 'ark-bar';
    addHandlePan(this.element, scrolled, () => ({ distance: 1 }), thumbHandlers(this));
  }

  /** `position` is from the left or the top, whatever the direction. */
  update(state: BarState, position: number): void {
    const { axis, maxOffset, viewportLength, childOrigin, box, props } = this.scrolled;
    const { style } = this.element;
    this.element.hidden = state === BarState.Off || maxOffset <= 0;
    if (this.element.hidden) return;
    const { start = 0, end = 0 } = props.scrollBarMargin ?? {};
    const track = Math.max(0, viewportLength - start - end);
    const length = thumbLength(this.scrolled, track);
    const before =
      insetStart(childOrigin, axis) - insetStart(box.border, axis) + (axis === X && box.rtl ? end : start);
    this.travel = track - length;
    const shift = `${before + (position / maxOffset) * this.travel}px`;
    this.element.toggleAttribute('data-horizontal', axis === X);
    this.element.toggleAttribute('data-on', state === BarState.On);
    // The transparent border, which widens the target for the mouse, is part of the length.
    style.width = axis === X ? `${length - 8}px` : '';
    style.height = axis === X ? '' : `${length - 8}px`;
    style.translate = axis === X ? shift : `0 ${shift}`;
  }

  flash(): void {
    flash(this.element, 0.66);
  }
}
