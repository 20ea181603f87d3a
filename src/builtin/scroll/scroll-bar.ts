import { X, type Dim } from '../../layout/constraint.ts';
import { theme } from '../../node/stylesheet.ts';
import { BarState } from '../../values/enums/scroll.ts';

export interface Scrolled {
  readonly axis: Dim;
  readonly offset: number;
  readonly maxOffset: number;
  readonly viewportLength: number;
  scrollTo(offset: number): void;
}

const MIN_LENGTH = 48;
const LINGER_MS = 2000;

export const SCROLL_BAR_CSS = `
.ark-bar{position:absolute;z-index:1;box-sizing:content-box;border:4px solid #0000;border-radius:99px;opacity:0;touch-action:none;
  background:var(--bar-color,${theme.hint}) padding-box;inset-inline-end:0;top:0;width:var(--bar-width,4px);transition:opacity .4s}
.ark-bar[data-horizontal]{inset:auto auto 0 0;height:var(--bar-width,4px)}
:not(:hover)>.ark-bar:not([data-on],:active){pointer-events:none}
.ark-bar[data-on],.ark-bar:hover,.ark-bar:active{opacity:.66}`;

/** ArkUI's bar lies over the content. A desktop browser's own would take room from it, and hide its edge. */
export class ScrollBar {
  readonly element = document.createElement('div');
  private travel = 0;
  private fading: Animation | undefined;

  constructor(private readonly scrolled: Scrolled) {
    this.element.className = 'ark-bar';
    this.element.addEventListener('pointerdown', (event) => this.drag(event));
  }

  private drag(down: PointerEvent): void {
    const { element, scrolled } = this;
    const along = (event: PointerEvent): number => (scrolled.axis === X ? event.clientX : event.clientY);
    const from = scrolled.offset;
    down.preventDefault();
    down.stopPropagation();
    element.setPointerCapture(down.pointerId);
    element.onpointermove = (move) =>
      scrolled.scrollTo(from + ((along(move) - along(down)) / this.travel) * scrolled.maxOffset);
    element.onlostpointercapture = () => (element.onpointermove = null);
  }

  /** `start` is where the viewport begins in the node's element. */
  update(state: BarState, start: number, position: number): void {
    const { axis, maxOffset, viewportLength } = this.scrolled;
    const { style } = this.element;
    this.element.hidden = state === BarState.Off || maxOffset <= 0;
    if (this.element.hidden) return;
    const length = Math.min(
      viewportLength / 1.1,
      Math.max(MIN_LENGTH, viewportLength ** 2 / (viewportLength + maxOffset)),
    );
    this.travel = viewportLength - length;
    const shift = `${start + (position / maxOffset) * this.travel}px`;
    this.element.toggleAttribute('data-horizontal', axis === X);
    this.element.toggleAttribute('data-on', state === BarState.On);
    // The transparent border, which widens the target for the mouse, is part of the length.
    style.width = axis === X ? `${length - 8}px` : '';
    style.height = axis === X ? '' : `${length - 8}px`;
    style.translate = axis === X ? shift : `0 ${shift}`;
  }

  /** Shows the bar for a while. */
  flash(): void {
    this.fading ??= this.element.animate([{ opacity: 0.66 }, { opacity: 0.66, offset: 0.8 }], LINGER_MS);
    this.fading.currentTime = 0;
    this.fading.play();
  }
}
