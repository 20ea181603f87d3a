import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { X, Y, type Constraint, type Dim } from '../../layout/constraint.ts';
import { attribute, event, MEASURE, writing, type PropsOf } from '../../node/attribute.ts';
import { addPan, PanDirection } from '../../node/gesture/pan.ts';
import type { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import type { ICurve } from '../../style/animation/curve.ts';
import type { Owner } from '../../state/owner.ts';
import { EdgeEffect, ScrollState } from '../../values/enums/scroll.ts';
import { clamp, parseBoolean, parseNumber } from '../../values/parse.ts';
import { Glow } from '../shared/glow.ts';
import { Glide } from '../../style/animation/glide.ts';

/** Offsets are vp from the page's resting place, and the velocity is vp a second. */
export interface SwiperAnimationEvent {
  currentOffset: number;
  targetOffset: number;
  velocity: number;
}

export const indexAttribute = /* @__PURE__ */ writing(Number, /* @__PURE__ */ attribute(parseNumber, 0));

export const pagerAttributes = {
  /** Whether the pages follow each other downwards. */
  vertical: attribute(parseBoolean, false, MEASURE),
  /** Another page has come to rest. */
  onChange: event<(index: number) => void>(),
  /** A page was chosen, and is about to move in. */
  onSelected: event<(index: number) => void>(),
  /** A page is about to move out. */
  onUnselected: event<(index: number) => void>(),
  /** The pages begin to move by themselves. */
  onAnimationStart: event<(index: number, targetIndex: number, extraInfo: SwiperAnimationEvent) => void>(),
  /** The pages have stopped moving by themselves. */
  onAnimationEnd: event<(index: number, extraInfo: SwiperAnimationEvent) => void>(),
  /** The pages follow a drag. */
  onGestureSwipe: event<(index: number, extraInfo: SwiperAnimationEvent) => void>(),
  /** The pages moved. It runs for each one in view, with its position in pages. */
  onContentDidScroll:
    event<(selectedIndex: number, index: number, position: number, mainAxisLength: number) => void>(),
};

/** Only a Swiper offers it. */
export const scrollStateEvent = /* @__PURE__ */ event<(state: ScrollState) => void>();

type PagerProps = PropsOf<
  typeof pagerAttributes & { index: typeof indexAttribute; onScrollStateChanged: typeof scrollStateEvent }
> & { nestedScroll?: number };

/** A flick faster than this, in vp a second, turns the page whatever the distance. */
const FLICK = 400;
const SETTLE_MS = 300;
/** How much of a page can be pulled past an end. */
const MOST_STRETCH = 0.35;

/**
 * The paging that Swiper and Tabs share. A slot is a place in the row of pages: it is the page's index,
 * except that slots go on past the ends of a loop.
 */
export abstract class PagerNode<Own extends object>
  extends ArkNode<Own & PagerProps>
  implements LayoutAlgorithm
{
  /** The page that last came to rest. */
  current = 0;
  /** The page that is at rest, or on its way there. */
  selected = 0;
  /** The slot at the start of the viewport, with a fraction while it moves. */
  position = 0;
  /** From one page to the next, in vp. Layout sets it. */
  protected stride = 1;
  protected started = false;
  private readonly glide = new Glide(this);
  private readonly glow = new Glow(this);
  private targetSlot = 0;
  private indexChanged = true;
  private dragFrom: number | undefined;
  /** A far page slides in as if it were next to the one that leaves, so that those between stay unbuilt. */
  private standIn: { slot: number; index: number } | undefined;
  private scrollState = ScrollState.Idle;

  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    const along = (x: number, y: number): number => (this.axis === X ? x : y);
    const settings = () =>
      this.isSwipeable && this.count > 0
        ? {
            direction: this.axis === X ? PanDirection.Horizontal : PanDirection.Vertical,
            accepts: ({ x, y }: { x: number; y: number }) => {
              const direction = -Math.sign(along(x, y)) * this.sign;
              return (
                this.canTurn(direction) || !(this.props.nestedScroll || (direction < 0 && this.isInRefresh))
              );
            },
          }
        : undefined;
    addPan(this, settings, {
      onActionStart: () => this.beginDrag(),
      onActionUpdate: ({ offsetX, offsetY }) => this.dragTo(along(offsetX, offsetY)),
      onActionEnd: ({ velocityX, velocityY }) => this.endDrag(along(velocityX, velocityY)),
      onActionCancel: () => this.endDrag(0),
    });
  }

  abstract get count(): number;
  /** The last page that can be first in view. */
  abstract get lastIndex(): number;
  abstract get loops(): boolean;
  /** How many pages one turn moves. */
  abstract get group(): number;
  protected abstract get isSwipeable(): boolean;
  protected abstract get edgeEffect(): EdgeEffect;
  protected abstract get curve(): ICurve | undefined;
  abstract measure(box: Box, own: Constraint): void;

  /** May refuse a turn that the user or a controller asks for. */
  protected allowsTurn?(index: number): boolean;
  /** May refuse one step of a drag. */
  protected allowsDrag?(position: number): boolean;
  /** All pages moved by `shift` pages. The maps are those of `positionsInView`. */
  protected pagesMoved?(
    before: ReadonlyMap<number, number>,
    inView: ReadonlyMap<number, number>,
    shift: number,
  ): void;
  protected selectionChanged?(previous: number): void;

  get axis(): Dim {
    return this.props.vertical ? Y : X;
  }

  /** -1 where later pages lie to the left. */
  get sign(): number {
    return this.axis === X && this.box.rtl ? -1 : 1;
  }

  get isMoving(): boolean {
    return this.glide.isRunning || this.dragFrom !== undefined;
  }

  /** A pull down on its first page is then the Refresh's. */
  private get isInRefresh(): boolean {
    let above = this.parentNode;
    while (above && above.name !== 'Refresh') above = above.parentNode;
    return above !== null && this.axis === Y;
  }

  protected get pagesInView(): number {
    return 1;
  }

  protected get settleDuration(): number {
    return SETTLE_MS;
  }

  indexAt(slot: number): number {
    if (slot === this.standIn?.slot) return this.standIn.index;
    return this.loops ? ((slot % this.count) + this.count) % this.count : slot;
  }

  canTurn(direction: number): boolean {
    return this.loops || (direction > 0 ? this.selected < this.lastIndex : this.selected > 0);
  }

  /** An index that names no page stands for the first. */
  protected validIndex(index: number | undefined): number {
    const whole = index !== undefined && index >= 0 && index < this.count ? Math.floor(index) : 0;
    return Math.min(this.lastIndex, whole - (whole % this.group));
  }

  protected override propChanged(name: string): void {
    if (name !== 'index') return;
    // The pages may change in the same update, so the index is checked against them in layout.
    this.indexChanged = true;
    this.box.invalidate();
  }

  /** Brings the position into line with `index` and with the pages that there are. Call it in `measure`. */
  protected followIndex(): void {
    if (this.count === 0) return;
    const { started, indexChanged } = this;
    const index = this.validIndex(indexChanged ? this.props.index : this.selected);
    this.started = true;
    this.indexChanged = false;
    if (!started) this.position = this.targetSlot = this.current = this.selected = index;
    else if (index === this.selected) return;
    else if (indexChanged && this.selected < this.count && this.allowsTurn?.(index) === false)
      this.renumber(this.selected);
    else this.moveTo(index, 0);
  }

  /** The page at rest has a new index. */
  protected renumber(index: number): void {
    this.position = this.targetSlot = this.current = this.selected = index;
    this.commit('index', index);
  }

  /** Goes to a page by its index. With `direct`, the pages between are not passed through. */
  show(index: number, duration: number, direct = false): void {
    if (!this.started) return this.commit('index', index);
    const to = this.validIndex(index);
    if (to === this.selected || this.allowsTurn?.(to) === false) return;
    const from = this.selected;
    if (direct && Math.abs(to - from) > 1) {
      this.position = to - Math.sign(to - from);
      this.moveTo(to, duration, 0, { slot: this.position, index: from });
    } else this.moveTo(this.targetSlot + to - from, duration);
  }

  turn(direction: number, duration: number): void {
    if (this.started && this.canTurn(direction))
      this.moveTo(this.slotAfter(this.targetSlot, direction), duration);
  }

  finishTurn(): void {
    this.glide.finish();
  }

  /** The next place to rest. A loop's last group may be short. */
  private slotAfter(slot: number, direction: number): number {
    const index = this.loops ? this.indexAt(slot) : slot;
    const next = index + direction * this.group;
    if (!this.loops) return clamp(next, 0, this.lastIndex);
    return (
      slot - index + (next < 0 ? this.validIndex(this.count - 1) - this.count : Math.min(next, this.count))
    );
  }

  private details(slot: number, velocity = 0): SwiperAnimationEvent {
    const offsetOf = (page: number): number => (page - this.position) * this.stride * this.sign + 0;
    return { currentOffset: offsetOf(this.targetSlot), targetOffset: offsetOf(slot), velocity };
  }

  private moveTo(slot: number, duration: number, velocity = 0, standIn?: typeof this.standIn): void {
    const [from, previous] = [this.position, this.selected];
    const details = this.details(slot, velocity);
    this.dragFrom = undefined;
    this.standIn = standIn;
    this.targetSlot = slot;
    this.indexChanged = false;
    const index = (this.selected = this.indexAt(slot));
    if (index !== previous) {
      this.selectionChanged?.(previous);
      this.emit('onSelected', index);
      this.emit('onUnselected', previous);
    }
    if (duration > 0) {
      this.setScrollState(ScrollState.Fling);
      this.emit('onAnimationStart', previous, index, details);
    }
    // A handler has sent it somewhere else.
    if (this.selected !== index) return;
    const step = (progress: number): void => this.scrollTo(from + (slot - from) * progress);
    this.glide.start(duration, step, () => this.rest(duration > 0), this.curve);
  }

  private rest(animated: boolean): void {
    const { selected, current } = this;
    this.standIn = undefined;
    this.position = this.targetSlot = this.current = selected;
    this.box.invalidate();
    // An index that the app has set meanwhile is still to be followed.
    if (!this.indexChanged) {
      this.commit('index', selected);
      this.indexChanged = false;
    }
    if (selected !== current) this.emit('onChange', selected);
    if (animated) this.emit('onAnimationEnd', selected, { currentOffset: 0, targetOffset: 0, velocity: 0 });
    if (!this.isMoving) this.setScrollState(ScrollState.Idle);
  }

  /** The position of each page in view, by its index: how many pages it is from the viewport's start. */
  private positionsInView(): Map<number, number> {
    const { position } = this;
    const pages = new Map<number, number>();
    for (let slot = Math.floor(position); slot < position + this.pagesInView; slot++) {
      const index = this.indexAt(slot);
      if (index >= 0 && index < this.count && !pages.has(index)) pages.set(index, slot - position);
    }
    return pages;
  }

  private scrollTo(position: number): void {
    if (position === this.position) return;
    const [before, shift] = [this.positionsInView(), this.position - position];
    this.position = position;
    this.box.invalidate();
    const inView = this.positionsInView();
    this.pagesMoved?.(before, inView, shift);
    for (const [index, at] of inView) this.emit('onContentDidScroll', this.current, index, at, this.stride);
  }

  private setScrollState(state: ScrollState): void {
    if (state === this.scrollState) return;
    this.scrollState = state;
    this.emit('onScrollStateChanged', state);
  }

  beginDrag(): void {
    if (this.standIn) this.glide.finish();
    else if (this.glide.isRunning) this.emit('onAnimationEnd', this.selected, this.details(this.targetSlot));
    this.glide.stop();
    this.dragFrom = this.position;
    this.setScrollState(ScrollState.Scroll);
  }

  /** `offset` is how far the pointer is from where the drag began. */
  dragTo(offset: number): void {
    if (this.dragFrom === undefined) return;
    const wanted = this.dragFrom - (offset * this.sign) / this.stride;
    const within = this.loops ? wanted : clamp(wanted, 0, this.lastIndex);
    const springs = this.edgeEffect === EdgeEffect.Spring;
    const position = within + (springs ? MOST_STRETCH * Math.tanh(wanted - within) : 0);
    if (this.allowsDrag?.(position) === false) return;
    if (this.edgeEffect === EdgeEffect.Fade) this.glow.pullTo((wanted - within) * this.stride * this.sign);
    this.scrollTo(position);
    this.emit('onGestureSwipe', this.selected, { ...this.details(this.targetSlot), targetOffset: 0 });
  }

  endDrag(velocity: number): void {
    if (this.dragFrom === undefined) return;
    const { position, targetSlot } = this;
    this.glow.release();
    const direction = Math.sign(position - targetSlot);
    const flick = Math.abs(velocity) > FLICK ? -Math.sign(velocity) * this.sign : 0;
    let slot = targetSlot;
    while (direction !== 0) {
      const next = this.slotAfter(slot, direction);
      const share = (position - slot) / (next - slot);
      const needed = flick === 0 ? 0.5 : flick === direction ? 0 : 1;
      if (next === slot || share <= needed) break;
      slot = next;
    }
    if (slot !== targetSlot && this.allowsTurn?.(this.indexAt(slot)) === false) slot = targetSlot;
    this.moveTo(slot, this.settleDuration, velocity);
  }
}
