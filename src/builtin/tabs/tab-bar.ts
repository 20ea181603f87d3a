import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { across, hug, limits, X, Y, type Constraint, type Dim } from '../../layout/constraint.ts';
import { largestChild } from '../../layout/stack.ts';
import { inDraw, noteAreaChange } from '../../node/frame.ts';
import type { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import { prefersReducedMotion } from '../../style/animation/playback.ts';
import { parseColor } from '../../values/color.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { clamp } from '../../values/parse.ts';
import { paintBarBackground } from '../shared/bar-background.ts';
import { addElement, placeElement } from '../shared/inner-elements.ts';
import { InnerNode } from '../shared/inner-nodes.ts';
import { exactly, oriented, type Rect } from '../shared/placing.ts';
import type { PagerNode } from '../swiper/pager.ts';
import { LayoutStyle, type TabsProps } from './attributes.ts';
import type { TabNode } from './tab.ts';

export const TAB_BAR_CSS = `
.ark-tab-bar{overflow:clip;scrollbar-width:none;z-index:1}
.ark-tab-underline,.ark-tab-extent{pointer-events:none}`;

const FADE = 16;

/** The row or column of tabs. It scrolls natively when they do not fit. */
export class TabBar extends InnerNode implements LayoutAlgorithm {
  tabs: TabNode[] = [];
  private start = 0;
  private contentLength = 0;
  private underline: HTMLElement | undefined;
  private extent: HTMLElement | undefined;
  private revealed: number | undefined;
  private scrolled: [number, number] = [0, 0];

  constructor(private readonly pager: PagerNode<TabsProps>) {
    super(pager, 'tab-bar');
    this.withElement((element) => {
      element.role = 'tablist';
      element.addEventListener('keydown', (event) => this.onKey(event));
      element.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
      element.addEventListener('scroll', () => {
        this.scrolled = [element.scrollLeft, element.scrollTop];
        this.paintFade(element);
        noteAreaChange();
      });
    });
  }

  private get axis(): Dim {
    return this.pager.axis;
  }

  private get overflow(): number {
    return Math.max(0, this.contentLength - this.box.size(this.axis));
  }

  override get scrollOffset(): readonly [number, number] | null {
    return this.overflow > 0 ? this.scrolled : null;
  }

  measure(box: Box, own: Constraint): void {
    const { axis } = this;
    const cross = across(axis);
    const { scrolls = false, margin = 0, style } = this.pager.props.barMode ?? {};
    const length = own[axis].selfIdeal ?? 0;
    const tabs = (box.shown = this.tabs.map((tab) => tab.box));
    const aside = own[cross].selfIdeal === undefined ? own[cross] : exactly(own[cross].selfIdeal);
    const share = (room: number): void => {
      for (const tab of tabs) tab.measure(oriented(axis, exactly(room / tabs.length), aside), box);
    };
    const total = (): number => tabs.reduce((sum, tab) => sum + tab.outer(axis), 0);
    const room = length - 2 * margin;
    if (!scrolls) share(length);
    else {
      for (const tab of tabs) tab.measure(oriented(axis, limits(0, Infinity, length), aside), box);
      const widest = largestChild(tabs, axis) * tabs.length;
      if (style === LayoutStyle.ALWAYS_AVERAGE_SPLIT && widest <= room) share(room);
      else if (style === LayoutStyle.SPACE_BETWEEN_OR_CENTER && widest <= room / 2) share(room / 2);
    }
    this.start = scrolls ? Math.max(margin, axis === X ? (length - total()) / 2 : 0) : 0;
    this.contentLength = scrolls ? Math.max(length, total() + 2 * margin) : length;
    box.setSize(...oriented(axis, length, hug(own[cross], largestChild(tabs, cross))));
  }

  place(box: Box): void {
    const { axis } = this;
    let offset = this.start;
    for (const tab of box.shown) {
      const along = this.pager.sign < 0 ? this.contentLength - offset - tab.outer(axis) : offset;
      tab.moveTo(...oriented(axis, along, (box.size(across(axis)) - tab.outer(across(axis))) / 2));
      offset += tab.outer(axis);
    }
  }

  override paintContent(element: HTMLElement): void {
    const { axis, box, pager } = this;
    const { barBackgroundColor, barBackgroundBlurStyle, barOverlap } = pager.props;
    element.ariaOrientation = axis === X ? 'horizontal' : 'vertical';
    element.style.direction = 'ltr';
    element.style.overflow = this.overflow > 0 ? oriented(axis, 'auto', 'hidden').join(' ') : '';
    paintBarBackground(element, barBackgroundColor, barBackgroundBlurStyle, barOverlap);
    this.extent ??= addElement(element, 'div', 'tab-extent');
    placeElement(this.extent, box, [0, 0, ...oriented(axis, this.contentLength, 1)]);
    this.paintUnderline((this.underline ??= addElement(element, 'div', 'tab-underline')));
    this.paintFade(element);
    if (this.revealed !== pager.selected) inDraw(() => this.reveal(element));
  }

  private underlineOf(tab: TabNode): Rect {
    const { label, look } = tab;
    const { width, height, marginTop } = look?.indicator ?? {};
    let [x, y] = [(label?.box.width ?? 0) / 2, label?.box.height ?? 0];
    for (let step: ArkNode | null = label ?? tab; step && step !== this; step = step.parentNode) {
      x += step.box.x;
      y += step.box.y;
    }
    const length = parseNonNegativeVp(width) || (label?.box.width ?? 0);
    return [
      x - length / 2,
      y + (parseNonNegativeVp(marginTop) ?? 8),
      length,
      parseNonNegativeVp(height) ?? 2,
    ];
  }

  /** It travels with the pages. */
  private paintUnderline(underline: HTMLElement): void {
    const { pager, tabs } = this;
    const selected = tabs[pager.selected] as TabNode | undefined;
    underline.hidden = !selected?.hasUnderline;
    if (!selected?.hasUnderline) return;
    const position = clamp(pager.position, 0, tabs.length - 1);
    const [from, to] = [Math.floor(position), Math.ceil(position)].map((slot) => {
      const tab = tabs[pager.indexAt(slot)] as TabNode | undefined;
      return this.underlineOf(tab?.hasUnderline ? tab : selected);
    });
    const between = (at: number): number => from[at] + (to[at] - from[at]) * (position % 1);
    placeElement(underline, this.box, [between(0), between(1), between(2), between(3)]);
    underline.style.background = parseColor(selected.look?.indicator?.color) ?? theme.brand;
    underline.style.borderRadius = `${parseNonNegativeVp(selected.look?.indicator?.borderRadius) ?? 0}px`;
  }

  private paintFade({ style }: HTMLElement): void {
    const { axis, overflow } = this;
    const offset = this.scrolled[axis];
    const [before, after] = [offset, overflow - offset].map((hidden) => clamp(hidden, 0, FADE));
    style.maskImage =
      overflow > 0 && this.pager.props.fadingEdge !== false
        ? `linear-gradient(${axis === X ? 90 : 180}deg,#0000,#000 ${before}px calc(100% - ${after}px),#0000)`
        : '';
  }

  /** Scrolls the selected tab to the middle. */
  private reveal(element: HTMLElement): void {
    const { axis, pager } = this;
    const tab = this.tabs[pager.selected]?.box;
    const behavior = this.revealed === undefined || prefersReducedMotion() ? 'instant' : 'smooth';
    if (!tab) return;
    this.revealed = pager.selected;
    if (this.overflow === 0) return;
    const offset = (axis === Y ? tab.y : tab.x) + (tab.size(axis) - this.box.size(axis)) / 2;
    element.scrollTo({ [axis === X ? 'left' : 'top']: offset, behavior });
  }

  /** Most mice have no wheel that goes sideways. */
  private onWheel(event: WheelEvent): void {
    if (this.axis !== X || this.overflow === 0 || event.deltaX !== 0 || event.ctrlKey) return;
    event.preventDefault();
    this.element?.scrollBy(event.deltaY * this.pager.sign, 0);
  }

  private onKey(event: KeyboardEvent): void {
    const { tabs, pager } = this;
    const from = tabs.findIndex((tab) => tab.contains(event.target));
    const [back, forward] = this.axis === X ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const moves = { [back]: from - pager.sign, [forward]: from + pager.sign, Home: 0, End: -1 };
    const isOnTab = event.target === tabs[from]?.element;
    const to = isOnTab && (event.key === 'Enter' || event.key === ' ') ? from : moves[event.key];
    if (from < 0 || to === undefined || event.altKey || event.defaultPrevented || !this.isEnabled) return;
    event.preventDefault();
    const tab = tabs[(to + tabs.length) % tabs.length];
    tab.element?.focus({ preventScroll: true });
    tab.activate();
  }
}
