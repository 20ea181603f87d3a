import { innerConstraint, sizeRule } from '../../layout/box-model.ts';
import type { Box } from '../../layout/box.ts';
import {
  across,
  hug,
  insetStart,
  insetSum,
  limits,
  X,
  Y,
  type Constraint,
  type Dim,
  type Limits,
} from '../../layout/constraint.ts';
import { inDraw } from '../../node/frame.ts';
import { inEffect } from '../../node/initial.ts';
import { childNodes } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import { witness } from '../../node/witnesses.ts';
import type { TimedCurve } from '../../style/animation/curve.ts';
import type { EdgeEffect } from '../../values/enums/scroll.ts';
import { target } from '../../values/environment.ts';
import { toVp } from '../../values/length.ts';
import { message, warn } from '../../values/report.ts';
import { setActive } from '../../view/component/component.ts';
import { addElement, placeElement } from '../shared/inner-elements.ts';
import { setParked } from '../shared/inner-nodes.ts';
import { exactly, oriented } from '../shared/placing.ts';
import { PagerNode } from '../swiper/pager.ts';
import {
  AnimationMode,
  BarPosition,
  type TabContentAnimatedTransition,
  type TabsProps,
} from './attributes.ts';
import { TabBar } from './tab-bar.ts';
import { TabContentNode } from './tab-content.ts';
import { TabNode } from './tab.ts';

export class TabsNode extends PagerNode<TabsProps> {
  readonly bar = new TabBar(this);
  private listed: { version: number; pages: TabContentNode[] } | undefined;
  private readonly tabs = new Map<TabContentNode, TabNode>();
  /** The pages that have been in view. They stay in the document, to keep their scroll. */
  private readonly visited = new Set<TabContentNode>();
  private inView = new Map<TabContentNode, number>();
  private announced: TabContentNode | undefined;
  /** The page that a custom transition keeps in view, and the way to end that. */
  private leaving: { page: TabContentNode; finish(): void } | undefined;
  private line: HTMLElement | undefined;

  get pages(): TabContentNode[] {
    if (this.listed?.version !== this.childrenVersion) {
      const children = childNodes(this).filter((child) => child !== this.bar);
      const pages = children.filter((child) => child instanceof TabContentNode);
      if (pages.length < children.length) {
        const cause = 'A child of Tabs is not a TabContent, so it is not shown.';
        warn(message('tabs_child', cause, 'Wrap it in a TabContent.'), this.path);
      }
      this.listed = { version: this.childrenVersion, pages };
    }
    return this.listed.pages;
  }

  get count(): number {
    return this.pages.length;
  }

  get lastIndex(): number {
    return Math.max(0, this.count - 1);
  }

  get loops(): boolean {
    return false;
  }

  get group(): number {
    return 1;
  }

  protected get isSwipeable(): boolean {
    return inEffect(this).scrollable && !this.props.customContentTransition;
  }

  protected get edgeEffect(): EdgeEffect {
    return inEffect(this).edgeEffect;
  }

  protected get curve(): TimedCurve | undefined {
    return inEffect(this).animationCurve;
  }

  get hasBottomStyle(): boolean {
    return this.pages.some((page) => page.props.tabBar?.kind === 'bottom');
  }

  /** Shows a page, as a click on its tab does. */
  select(index: number): void {
    const { animationMode, animationDuration: duration } = inEffect(this);
    const from = this.selected;
    const changes = this.started && this.validIndex(index) !== from;
    const custom = changes
      ? this.dispatch('customContentTransition', [from, this.validIndex(index)])
      : undefined;
    this.show(index, custom || animationMode === AnimationMode.NO_ANIMATION ? 0 : duration, true);
    if (custom && this.selected !== from) this.playCustom(custom as TabContentAnimatedTransition, from);
  }

  private playCustom({ transition, timeout = 1000 }: TabContentAnimatedTransition, from: number): void {
    const to = this.selected;
    const still = { currentOffset: 0, targetOffset: 0, velocity: 0 };
    const finish = (): void => {
      if (this.leaving !== leaving || this.disposed) return;
      clearTimeout(timer);
      this.leaving = undefined;
      this.box.invalidate();
      this.emit('onAnimationEnd', to, still);
    };
    this.leaving?.finish();
    const leaving = (this.leaving = { page: this.pages[from], finish });
    const timer = setTimeout(finish, timeout);
    this.emit('onAnimationStart', from, to, still);
    // Only what is on screen can be animated.
    inDraw(() =>
      this.guard('customContentTransition', () => transition({ from, to, finishTransition: finish })),
    );
  }

  protected override allowsTurn(index: number): boolean {
    return this.emit('onContentWillChange', this.selected, index) !== false;
  }

  protected override selectionChanged(): void {
    this.announce();
  }

  private announce(): void {
    const [previous, page] = [this.announced, this.pages[this.selected]];
    if (page === previous) return;
    this.announced = page;
    page?.emit('onWillShow');
    if (previous && !previous.disposed) previous.emit('onWillHide');
    witness('tab', this, previous?.disposed ? undefined : previous, page);
  }

  private tabFor(page: TabContentNode): TabNode {
    let tab = this.tabs.get(page);
    if (!tab) {
      tab = new TabNode(this.bar, () => {
        const index = this.pages.indexOf(page);
        this.emit('onTabBarClick', index);
        this.select(index);
      });
      this.tabs.set(page, tab);
    }
    return tab;
  }

  private updateTabs(): void {
    const { bar, pages } = this;
    const tabs = pages.map((page) => this.tabFor(page));
    if (tabs.length !== bar.tabs.length || tabs.some((tab, at) => tab !== bar.tabs[at])) {
      bar.replaceChildren([...(bar.tabs = tabs)]);
      for (const [page, tab] of this.tabs) {
        if (tab.parent) continue;
        tab.dispose();
        this.tabs.delete(page);
        this.visited.delete(page);
      }
    }
    tabs.forEach((tab, at) => tab.update(pages[at].props.tabBar, at === this.selected));
  }

  private updatePages(): void {
    const { position, pages } = this;
    const before = this.inView;
    this.inView = new Map();
    for (const slot of new Set([Math.floor(position), Math.ceil(position)])) {
      const page = pages[this.indexAt(slot)] as TabContentNode | undefined;
      if (!page) continue;
      this.inView.set(page, slot - position);
      this.visited.add(page);
      page.ensureBuilt();
      if (!before.has(page)) setActive(page, true);
    }
    if (this.leaving && !this.leaving.page.disposed) this.inView.set(this.leaving.page, 0);
    for (const page of before.keys()) if (!this.inView.has(page) && !page.disposed) setActive(page, false);
  }

  private barLimits(dim: Dim, room: number): Limits {
    const given = dim === X ? this.props.barWidth : this.props.barHeight;
    if (given === 'auto' && dim !== this.axis) return limits(0, room, room);
    if (given !== undefined && typeof given !== 'string') return exactly(Math.min(room, toVp(given, room)));
    if (dim === this.axis) return exactly(room);
    return exactly(!this.hasBottomStyle ? 56 : dim === X ? 96 : target.api >= 12 ? 48 : 56);
  }

  /** How much of the Tabs the bar and its line take from the pages. */
  private get reserved(): number {
    const { barOverlap, divider } = this.props;
    return barOverlap ? 0 : this.bar.box.size(across(this.axis)) + (divider?.strokeWidth ?? 0);
  }

  private get barIsFirst(): boolean {
    return (this.props.barPosition === BarPosition.End) === (this.axis === Y && this.box.rtl);
  }

  measure(box: Box, own: Constraint): void {
    this.followIndex();
    this.announce();
    this.updateTabs();
    this.updatePages();
    const { axis, bar } = this;
    const cross = across(axis);
    const inner = innerConstraint(own, box.frame);
    const room = inner.map(({ max, percentRef }) => (max < Infinity ? max : percentRef));
    // The bar reads this node's attributes and position.
    bar.box.forgetResults();
    bar.box.measure([this.barLimits(X, room[X]), this.barLimits(Y, room[Y])], box);

    const hugs = sizeRule(this.props, cross) === 'auto';
    const left = Math.max(0, room[cross] - this.reserved);
    const aside = hugs ? limits(0, inner[cross].max - this.reserved, left) : exactly(left);
    const pages = this.pages.filter((page) => this.visited.has(page)).map((page) => page.box);
    for (const page of pages) page.measure(oriented(axis, exactly(room[axis]), aside), box);
    // A bar at the end comes after the pages for the Tab key too.
    box.shown = this.props.barPosition === BarPosition.End ? [...pages, bar.box] : [bar.box, ...pages];
    this.stride = Math.max(1, room[axis] + insetSum(box.frame, axis));
    const content = hugs ? (this.pages[this.selected]?.box.outer(cross) ?? 0) + this.reserved : room[cross];
    box.setSize(
      ...oriented(
        axis,
        hug(own[axis], room[axis] + insetSum(box.frame, axis)),
        hug(own[cross], content + insetSum(box.frame, cross)),
      ),
    );
  }

  place(box: Box): void {
    const { axis, barIsFirst } = this;
    const cross = across(axis);
    const bar = this.bar.box;
    const move = (child: Box, along: number, aside: number): void =>
      child.moveTo(
        ...oriented(axis, insetStart(box.frame, axis) + along, insetStart(box.frame, cross) + aside),
      );
    move(bar, (box.inner(axis) - bar.size(axis)) / 2, barIsFirst ? 0 : box.inner(cross) - bar.size(cross));
    for (const page of this.visited) {
      move(page.box, (this.inView.get(page) ?? 1) * this.stride * this.sign, barIsFirst ? this.reserved : 0);
    }
  }

  override paintContent(element: HTMLElement): void {
    for (const page of this.visited) setParked(page, !this.inView.has(page));
    this.paintLine(element);
    const page = this.announced;
    // By text and not by reference, since a custom element's page and tab are in different shadow roots.
    inDraw(() => {
      const name = page && this.tabs.get(page)?.element?.textContent;
      if (page?.element && name && !page.props.accessibilityText) page.element.ariaLabel = name;
    });
  }

  private paintLine(element: HTMLElement): void {
    const { axis, box } = this;
    const {
      strokeWidth = 0,
      color = theme.divider,
      startMargin = 0,
      endMargin = 0,
    } = this.props.divider ?? {};
    if (strokeWidth === 0 && !this.line) return;
    const bar = this.bar.box;
    const edge = (axis === X ? bar.y : bar.x) + (this.barIsFirst ? bar.size(across(axis)) : -strokeWidth);
    this.line ??= addElement(element, 'div', 'tabs-divider');
    this.line.style.background = color;
    placeElement(this.line, box, [
      ...oriented(axis, insetStart(box.frame, axis) + (this.sign < 0 ? endMargin : startMargin), edge),
      ...oriented(axis, box.inner(axis) - startMargin - endMargin, strokeWidth),
    ]);
  }
}
