// The indicator and the arrows, which lie over a Swiper's pages.
import { X } from '../../layout/constraint.ts';
import { consumeClicks } from '../../node/input/pointer.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { theme } from '../../node/stylesheet.ts';
import { DEFAULT_FAMILY, writeRunStyle } from '../../text/style.ts';
import { parseColor } from '../../values/color.ts';
import { parseNonNegativeVp, toVp } from '../../values/length.ts';
import { clamp, parseBoolean } from '../../values/parse.ts';
import { either, fields, orElse, several } from '../../values/takes.ts';
import { addElement } from '../shared/inner-elements.ts';
import { oriented } from '../shared/placing.ts';
import type { IndicatorLook } from './indicator.ts';
import type { PagerNode } from './pager.ts';

export interface ArrowLook {
  readonly atSides: boolean;
  readonly onHover: boolean;
  readonly size: number;
  readonly arrowSize: number;
  readonly background: string;
  readonly color: string;
}

const arrowStyle = fields({
  showBackground: orElse(parseBoolean, false),
  /** At the sides of the pages, and not beside the indicator. */
  isSidebarMiddle: orElse(parseBoolean, false),
  backgroundSize: parseNonNegativeVp,
  backgroundColor: parseColor,
  arrowSize: parseNonNegativeVp,
  arrowColor: parseColor,
});

export const parseArrows = several(
  [either(parseBoolean, arrowStyle), parseBoolean],
  (input, onHover = false): ArrowLook | undefined => {
    const style = input === true ? arrowStyle({}) : input;
    if (!style) return undefined;
    const { isSidebarMiddle: atSides, showBackground } = style;
    const size = style.backgroundSize || (atSides ? 32 : 24);
    const background = style.backgroundColor ?? (atSides ? theme.track : 'transparent');
    return {
      atSides,
      onHover,
      size,
      arrowSize: (!showBackground && style.arrowSize) || size * 0.75,
      background: showBackground ? background : 'transparent',
      color: style.arrowColor ?? theme.text,
    };
  },
);

export const CONTROLS_CSS = `
.ark-swiper-controls{position:absolute;pointer-events:none;display:flex;align-items:center;
  justify-content:space-between;user-select:none}
.ark-swiper-indicator{position:absolute;display:flex;align-items:center;flex-direction:inherit;
  white-space:pre;font:14px ${DEFAULT_FAMILY}}
.ark-swiper-marks{display:flex;align-items:center;flex-direction:inherit;border-radius:16px}
.ark-swiper-controls button{all:unset;flex:none;display:grid;place-items:center;cursor:pointer;pointer-events:auto}
.ark-swiper-controls button:disabled{pointer-events:none}
.ark-swiper-dot::before{content:'';width:var(--width);height:var(--height);border-radius:99px;
  background:currentColor;forced-color-adjust:none}
.ark-swiper-controls .ark-swiper-arrow{border-radius:50%;margin:8px}
.ark-swiper-controls .ark-swiper-arrow:disabled{visibility:hidden}
.ark-swiper-arrow::before{content:'';width:var(--arrow);height:var(--arrow);border:solid;
  border-width:1.5px 1.5px 0 0;transform:rotate(var(--turn)) translate(-15%,15%)}
.ark-swiper:not(:hover,:focus-visible)>.ark-swiper-controls .ark-swiper-arrow[data-on-hover]{opacity:0}
@media (prefers-reduced-motion:no-preference){.ark-swiper-dot::before{transition:width .2s,height .2s}}`;

const THICKNESS = 32;

type Pager = PagerNode<object> & { readonly duration: number };

/** They are for the pointer. The keyboard has the arrow keys, so they stay out of the Tab order. */
export class Controls {
  private readonly layer: HTMLElement;
  private readonly indicator: HTMLElement;
  private readonly marks: HTMLElement;
  private arrows: HTMLButtonElement[] = [];
  private painted: readonly unknown[] = [];

  constructor(
    private readonly pager: Pager,
    element: HTMLElement,
  ) {
    this.layer = addElement(element, 'div', 'swiper-controls');
    this.indicator = addElement(this.layer, 'div', 'swiper-indicator');
    this.marks = addElement(this.indicator, 'div', 'swiper-marks');
  }

  paint(look: IndicatorLook | undefined, arrows: ArrowLook | undefined, interactive: boolean): void {
    const { axis, box, selected, lastIndex, group, count, loops, isEnabled } = this.pager;
    const inputs = [look, arrows, interactive, axis, box.rtl, selected, lastIndex, group, count, loops];
    const state = [...inputs, isEnabled, box.width, box.height, ...Object.values(box.padding)];
    if (state.every((value, at) => value === this.painted[at])) return;
    this.painted = state;
    const { top, right, bottom, left } = box.padding;
    Object.assign(this.layer.style, {
      inset: `${top}px ${right}px ${bottom}px ${left}px`,
      flexDirection: axis === X ? 'row' : 'column',
      direction: box.rtl ? 'rtl' : 'ltr',
    });
    const pages = count === 0 ? 0 : Math.ceil(lastIndex / group) + 1;
    const page = Math.ceil(selected / group);
    this.marks.style.cssText = '';
    if (!look || pages === 0) this.marks.replaceChildren();
    else if (look.digits) this.paintDigits(look, page, pages);
    else this.paintDots(look, page, pages, interactive && isEnabled);
    this.place(look);
    this.paintArrows(arrows);
  }

  private place(look: IndicatorLook | undefined): void {
    const { axis, box } = this.pager;
    const { style } = this.indicator;
    const { start, end, top, bottom, ...sides } = look?.edges ?? {};
    const left = (box.rtl ? end : start) ?? sides.left;
    const right = (box.rtl ? start : end) ?? sides.right;
    const fallbacks = oriented(
      axis,
      undefined,
      axis !== X && box.rtl ? 'left' : axis === X ? 'bottom' : 'right',
    );
    style.cssText = '';
    const shifts = (
      [
        ['left', left, 'right', right],
        ['top', top, 'bottom', bottom],
      ] as const
    ).map(([near, nearDistance, far, farDistance], dim) => {
      const distance = nearDistance ?? farDistance;
      const edge = distance === undefined ? fallbacks[dim] : nearDistance === undefined ? far : near;
      const vp = Math.max(0, toVp(distance ?? 0, box.inner(dim as 0 | 1)));
      style.setProperty(edge ?? near, edge ? `${vp}px` : '50%');
      return edge ? '0' : '-50%';
    });
    style.translate = shifts.join(' ');
  }

  private paintDigits(look: IndicatorLook, page: number, pages: number): void {
    this.marks.replaceChildren();
    this.marks.style.cssText = `flex-direction:row;direction:ltr;padding:${look.ignoreSize ? 0 : 8}px 8px`;
    const parts = [
      [`${page + 1}`, look.selectedFont, look.selectedColor],
      [`/${pages}`, look.font, look.color],
    ] as const;
    for (const [text, font, color] of parts) {
      const span = addElement(this.marks, 'span', 'swiper-digit');
      span.textContent = text;
      writeRunStyle(span.style, font);
      span.style.color = color ?? theme.text;
    }
  }

  private button(parent: HTMLElement, part: string): HTMLButtonElement {
    const button = addElement(parent, 'button', part);
    button.tabIndex = -1;
    consumeClicks(button);
    return button;
  }

  private paintDots(look: IndicatorLook, page: number, pages: number, interactive: boolean): void {
    const { marks, pager } = this;
    const shown = Math.min(pages, look.mostDots);
    const first = clamp(page - Math.floor(shown / 2), 0, pages - shown);
    if (marks.children.length !== shown || !(marks.firstChild instanceof HTMLButtonElement)) {
      marks.replaceChildren();
      for (let made = 0; made < shown; made++) this.button(marks, 'swiper-dot');
    }
    const padding = (along: number, aside: number): string =>
      oriented(pager.axis, `${along}px`, `${aside}px`).reverse().join(' ');
    marks.style.padding = padding(Math.max(0, 12 - look.space / 2), 0);
    marks.style.background = look.mask ? theme.track : '';
    marks.querySelectorAll('button').forEach((dot, at) => {
      const isSelected = first + at === page;
      const hintsAtMore = (at === 0 && first > 0) || (at === shown - 1 && first + shown < pages);
      const [length, thickness] = isSelected ? look.selectedDot : look.dot;
      const [width, height] = oriented(pager.axis, length, thickness);
      dot.style.setProperty('--width', `${hintsAtMore ? width / 2 : width}px`);
      dot.style.setProperty('--height', `${hintsAtMore ? height / 2 : height}px`);
      dot.style.padding = padding(look.space / 2, look.ignoreSize ? 0 : (THICKNESS - 6) / 2);
      dot.style.color = isSelected ? (look.selectedColor ?? theme.brand) : (look.color ?? theme.track);
      dot.disabled = !interactive;
      dot.ariaLabel = `${first + at + 1} / ${pages}`;
      setAttribute(dot, 'aria-current', isSelected || undefined);
      dot.onclick = () => pager.show(Math.min(pager.lastIndex, (first + at) * pager.group), pager.duration);
    });
  }

  private paintArrows(look: ArrowLook | undefined): void {
    const { pager } = this;
    for (const arrow of this.arrows) arrow.remove();
    if (!look) return;
    if (this.arrows.length === 0) this.arrows = [0, 1].map(() => this.button(this.layer, 'swiper-arrow'));
    const [previous, next] = this.arrows;
    const parent = look.atSides ? this.layer : this.indicator;
    parent.prepend(previous);
    parent.append(next);
    for (const [arrow, direction] of [
      [previous, -1],
      [next, 1],
    ] as const) {
      const turn = (pager.axis === X ? 45 : 135) + (direction * pager.sign < 0 ? 180 : 0);
      arrow.style.cssText = `width:${look.size}px;height:${look.size}px;background:${look.background};
        color:${look.color};--arrow:${look.arrowSize * 0.4}px;--turn:${turn}deg;${look.atSides ? '' : 'margin:0'}`;
      arrow.ariaLabel = direction < 0 ? 'Previous' : 'Next';
      arrow.disabled = !pager.isEnabled || !pager.canTurn(direction);
      arrow.toggleAttribute('data-on-hover', look.onHover);
      arrow.onclick = () => pager.turn(direction, pager.duration);
    }
  }
}
