import { innerConstraint } from '../../layout/box-model.ts';
import type { Box } from '../../layout/box.ts';
import {
  across,
  hug,
  insetStart,
  insetSum,
  limits,
  X,
  type Constraint,
  type Insets,
} from '../../layout/constraint.ts';
import { largestChild } from '../../layout/stack.ts';
import { inEffect } from '../../node/initial.ts';
import { Items } from '../../node/items.ts';
import type { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import type { TimedCurve } from '../../style/animation/curve.ts';
import { prefersReducedMotion } from '../../style/animation/playback.ts';
import type { EdgeEffect } from '../../values/enums/scroll.ts';
import { addElement, focusedElement } from '../shared/inner-elements.ts';
import { setParked } from '../shared/inner-nodes.ts';
import { oriented } from '../shared/placing.ts';
import { SwiperDisplayMode, type SwiperProps } from './attributes.ts';
import { ContentTransition } from './content-transition.ts';
import { Controls } from './controls.ts';
import { lookOf, type IndicatorLook } from './indicator.ts';
import { PagerNode } from './pager.ts';

/** A pause this long, in ms, tells a new turn of the wheel from the momentum of the last. */
const WHEEL_PAUSE = 120;

export class SwiperNode extends PagerNode<SwiperProps> {
  private index: { version: number; items: Items } | undefined;
  private perView = 1;
  /** Where each page in view starts, from the start of the viewport. */
  private offsets = new Map<ArkNode, number>();
  /** The pages that have elements, and their indexes. Those out of view are parked, to keep their scroll. */
  private kept = new Map<ArkNode, number>();
  private resting: ArkNode | undefined;
  private viewport: HTMLElement | null = null;
  private controls: Controls | undefined;
  private plainDots: IndicatorLook | undefined;
  private timer: { id: ReturnType<typeof setTimeout>; interval: number } | undefined;
  private transition: ContentTransition | undefined;
  private lastWheel = -Infinity;

  get items(): Items {
    if (this.index?.version !== this.childrenVersion)
      this.index = { version: this.childrenVersion, items: new Items(this) };
    return this.index.items;
  }

  get count(): number {
    return this.items.count;
  }

  get group(): number {
    return this.props.displayCount?.byGroup ? this.perView : 1;
  }

  get loops(): boolean {
    return inEffect(this).loop && this.count > this.perView;
  }

  get lastIndex(): number {
    const { count, group } = this;
    const last = group > 1 ? count - 1 - ((count - 1) % group) : count - (this.loops ? 1 : this.perView);
    return Math.max(0, last);
  }

  get duration(): number {
    return this.curve?.duration ?? inEffect(this).duration;
  }

  protected override get settleDuration(): number {
    return this.duration;
  }

  protected get isSwipeable(): boolean {
    return !this.props.disableSwipe;
  }

  protected get edgeEffect(): EdgeEffect {
    return inEffect(this).effectMode;
  }

  protected get curve(): TimedCurve | undefined {
    return inEffect(this).curve;
  }

  override get container(): HTMLElement | null {
    return this.viewport;
  }

  override get childOrigin(): Insets {
    return this.box.frame;
  }

  protected override allowsDrag(position: number): boolean {
    const comingIndex = this.indexAt(position > this.position ? Math.ceil(position) : Math.floor(position));
    const offset = (this.position - position) * this.stride;
    return this.emit('onContentWillScroll', { currentIndex: this.current, comingIndex, offset }) !== false;
  }

  protected override get pagesInView(): number {
    return this.perView;
  }

  protected override pagesMoved(
    before: ReadonlyMap<number, number>,
    inView: ReadonlyMap<number, number>,
    shift: number,
  ): void {
    const { customContentTransition: settings } = this.props;
    if (!settings) return (this.transition = undefined);
    this.transition ??= new ContentTransition(this);
    for (const [index, position] of before) this.transition.pages.set(index, { position });
    this.transition.step(settings, inView, shift, this.current, this.stride - (this.props.itemSpace ?? 0));
  }

  protected override selectionChanged(): void {
    this.stopTimer();
  }

  private get hasOwnSizes(): boolean {
    const { displayCount, displayMode } = this.props;
    return displayCount ? displayCount.ownSizes : displayMode === SwiperDisplayMode.AUTO_LINEAR;
  }

  /** Follows the page in view to the index that a change of the data has given it. */
  private keepRestingPage(): void {
    const { resting, items } = this;
    if (!resting || this.isMoving || (this.current < items.count && items.built(this.current) === resting))
      return;
    for (let index = 0; index < items.count; index++) {
      if (items.built(index) === resting) return this.renumber(index);
    }
  }

  measure(box: Box, own: Constraint): void {
    const { axis, props, items, hasOwnSizes } = this;
    const cross = across(axis);
    const inner = innerConstraint(own, box.frame);
    const space = props.itemSpace ?? 0;
    const [before, after] = [props.prevMargin, props.nextMargin].map((margin) =>
      margin?.length && !hasOwnSizes ? margin.length + space : 0,
    );
    let length = inner[axis].max < Infinity ? inner[axis].max : inner[axis].percentRef;
    const { count = 1, minSize } = props.displayCount ?? {};
    this.perView = minSize
      ? Math.max(1, Math.floor((length - before - after + space) / (minSize + space)))
      : count;
    if (props.maintainVisibleContentPosition) this.keepRestingPage();
    this.followIndex();
    this.resting = items.count > 0 ? items.at(this.selected) : undefined;

    const { max, percentRef, parentIdeal } = inner[cross];
    const aside = limits(0, max, percentRef, parentIdeal, parentIdeal);
    // With one page in view and no size of its own, it takes the page's.
    if (
      own[axis].selfIdeal === undefined &&
      this.perView === 1 &&
      before + after === 0 &&
      !hasOwnSizes &&
      !minSize
    ) {
      this.resting?.box.measure(oriented(axis, inner[axis], aside), box);
      length = Math.min(inner[axis].max, this.resting?.box.outer(axis) ?? 0);
    }
    const pageLength = Math.max(0, (length - before - after + space) / this.perView - space);
    const along = hasOwnSizes ? inner[axis] : limits(0, length, inner[axis].percentRef, pageLength, length);
    const constraint = oriented(axis, along, aside);
    const strideOf = (page: ArkNode | undefined): number => {
      page?.box.measure(constraint, box);
      return Math.max(1, (hasOwnSizes ? (page?.box.outer(axis) ?? 0) : pageLength) + space);
    };
    this.stride = strideOf(this.resting);
    this.layOutPages(strideOf, length, before, after);
    // Measuring starts their pictures loading. Without its picture, the next page might have no height to give.
    for (const page of this.keepPages()) page.box.measure(constraint, box);
    box.shown = [...this.kept].sort(([, a], [, b]) => a - b).map(([page]) => page.box);
    for (const page of box.shown) page.measure(constraint, box);
    const inView = [...this.offsets.keys()].map((page) => page.box);
    box.setSize(
      ...oriented(
        axis,
        hug(own[axis], length + insetSum(box.frame, axis)),
        hug(own[cross], largestChild(inView, cross) + insetSum(box.frame, cross)),
      ),
    );
  }

  /** Walks outwards from the position until the viewport is full. */
  private layOutPages(
    strideOf: (page: ArkNode | undefined) => number,
    length: number,
    before: number,
    after: number,
  ): void {
    const { items, position, props, loops, lastIndex } = this;
    const space = props.itemSpace ?? 0;
    const offsets = (this.offsets = new Map<ArkNode, number>());
    if (items.count === 0) return;
    const exists = (slot: number): boolean => loops || (slot >= 0 && slot < items.count);
    const pageAt = (slot: number): ArkNode | undefined =>
      exists(slot) ? items.at(this.indexAt(slot)) : undefined;
    const note = (slot: number, offset: number): void => {
      const page = pageAt(slot);
      // A short loop may need one page on both sides, and it can be on only one.
      if (!page || offsets.has(page)) return;
      offsets.set(page, offset);
      this.kept.set(page, this.indexAt(slot));
    };
    const first = loops ? Math.floor(position) : Math.min(items.count - 1, Math.max(0, Math.floor(position)));
    let start = before - (position - first) * strideOf(pageAt(first));
    if (!loops && props.prevMargin?.ignoreBlank) start -= before * Math.max(0, Math.min(1, 1 - position));
    if (!loops && props.nextMargin?.ignoreBlank && lastIndex > 0)
      start += after * Math.max(0, Math.min(1, position - lastIndex + 1));

    let [slot, end] = [first, start];
    for (; end < length - 0.01 && exists(slot) && slot <= first + items.count; slot++) {
      note(slot, end);
      end += strideOf(pageAt(slot));
    }
    if (this.hasOwnSizes && !exists(slot) && first > 0 && end - space < length) {
      // Pages of their own sizes stop with the last one at the end.
      const shift = length - end + space;
      for (const [page, offset] of offsets) offsets.set(page, offset + shift);
      start += shift;
    }
    for (slot = first - 1; start - space > 0.01 && exists(slot) && slot >= first - items.count; slot--) {
      start -= strideOf(pageAt(slot));
      note(slot, start);
    }
    for (const [index, page] of this.transition?.pages ?? [])
      note(index, before + page.position * this.stride);
  }

  /** Builds the lazy pages next to those in view, and lets the others go. Returns those that stay. */
  private keepPages(): ArkNode[] {
    const { items, kept, loops } = this;
    const cached = Math.min(items.count, Math.floor(inEffect(this).cachedCount) * this.group);
    const wanted = new Set([...this.offsets.keys()].map((page) => kept.get(page) as number));
    for (const index of [...wanted]) {
      for (let near = index - cached; near <= index + cached; near++) {
        if (loops || (near >= 0 && near < items.count)) wanted.add((near + items.count) % items.count);
      }
    }
    if (items.count > 0) wanted.add(this.selected);
    const near = [...wanted].flatMap((index) => items.at(index) ?? []);
    items.retainOnly(wanted);
    for (const [page, index] of kept) {
      if (index >= items.count || items.built(index) !== page) kept.delete(page);
    }
    return near;
  }

  place(box: Box): void {
    const { axis } = this;
    const length = box.inner(axis);
    for (const page of this.kept.keys()) {
      const offset = this.offsets.get(page) ?? length + insetSum(box.frame, axis);
      const start = this.sign < 0 ? length - offset - page.box.outer(axis) : offset;
      page.box.moveTo(
        ...oriented(axis, insetStart(box.frame, axis) + start, insetStart(box.frame, across(axis))),
      );
    }
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    element.ariaRoleDescription = 'carousel';
    this.viewport = addElement(element, 'div', 'swiper-viewport');
    this.controls = new Controls(this, element);
    element.addEventListener('keydown', (event) => this.onKey(event));
    element.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    element.addEventListener(
      'pointerdown',
      () => this.props.autoPlay?.stopWhenTouched && this.restartTimer(),
    );
    this.onDispose(() => this.stopTimer());
    if (this.props.focusable === undefined) this.props.focusable = true;
    return element;
  }

  override paintContent(): void {
    const { indicator = true, indicatorStyle, displayArrow, indicatorInteractive, autoPlay } = this.props;
    const viewport = this.viewport as HTMLElement;
    viewport.style.inset = cssInsets(this.box.padding);
    // Pages that turn by themselves would talk over everything else.
    viewport.ariaLive = autoPlay ? 'off' : 'polite';
    for (const page of this.kept.keys()) setParked(page, !this.offsets.has(page));
    const look = indicator === true ? (indicatorStyle ?? (this.plainDots ??= lookOf({}))) : indicator;
    this.controls?.paint(look || undefined, displayArrow, indicatorInteractive !== false);
    if (!autoPlay || this.isMoving) this.stopTimer();
    else if (this.timer?.interval !== inEffect(this).interval) this.restartTimer();
  }

  private stopTimer(): void {
    clearTimeout(this.timer?.id);
    this.timer = undefined;
  }

  private restartTimer(): void {
    const { interval } = inEffect(this);
    this.stopTimer();
    const id = setTimeout(() => {
      this.restartTimer();
      if (this.mayPlay()) this.turn(1, this.duration);
    }, interval);
    this.timer = { id, interval };
  }

  private mayPlay(): boolean {
    const element = this.element as HTMLElement;
    const held = this.props.autoPlay?.stopWhenTouched && element.matches(':active');
    const hasKeyboard = element.matches(':focus-within') && focusedElement()?.matches(':focus-visible');
    const isSeen = !document.hidden && element.checkVisibility({ visibilityProperty: true });
    return isSeen && !held && !hasKeyboard && !this.isMoving && !prefersReducedMotion();
  }

  private onKey(event: KeyboardEvent): void {
    const keys = this.axis === X ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const target = event.composedPath()[0] as Element;
    if (!keys.includes(event.key) || event.defaultPrevented || event.altKey || !this.isEnabled) return;
    if (target.matches('input,textarea,select,[contenteditable]')) return;
    event.preventDefault();
    // What has the focus may be about to leave.
    this.element?.focus({ preventScroll: true });
    this.turn((event.key === keys[0] ? -1 : 1) * this.sign, this.duration);
  }

  private onWheel(event: WheelEvent): void {
    const [along, aside] = oriented(this.axis, event.deltaX, event.deltaY);
    const direction = Math.sign(along) * this.sign;
    if (Math.abs(along) <= Math.abs(aside) || event.ctrlKey || event.defaultPrevented) return;
    if (!this.isSwipeable || !this.isEnabled || !this.canTurn(direction)) return;
    const path = event.composedPath() as Element[];
    const overflow = this.axis === X ? 'overflowX' : 'overflowY';
    const scrolls = (step: Element): boolean =>
      step instanceof Element && /auto|scroll/.test(getComputedStyle(step)[overflow]);
    if (path.slice(0, path.indexOf(this.element as Element)).some(scrolls)) return;
    event.preventDefault();
    if (event.timeStamp - this.lastWheel > WHEEL_PAUSE) this.turn(direction, this.duration);
    this.lastWheel = event.timeStamp;
  }
}
