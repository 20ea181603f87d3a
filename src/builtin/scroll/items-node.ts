import { sizeRule } from '../../layout/box-model.ts';
import { isGone, type Box } from '../../layout/box.ts';
import { limits, X, Y, type Dim, type Limits } from '../../layout/constraint.ts';
import type { PropsOf } from '../../node/attribute.ts';
import { inDraw } from '../../node/frame.ts';
import { slotInParent, type Point, type Size } from '../../node/geometry.ts';
import { Items } from '../../node/items.ts';
import { hasPendingUpdates } from '../../state/queue.ts';
import { ScrollAlign, type ScrollSource, type ScrollState } from '../../values/enums/scroll.ts';
import type { itemScrollAttributes } from './attributes.ts';
import { ScrollableNode } from './scrollable-node.ts';

/** Where an item should come to rest: `share` is 0 for the viewport's start, and 1 for its end. */
export interface ItemJump {
  readonly index: number;
  readonly share: number;
  readonly extra: number;
}

/** The limits of a cell, which an item with no size of its own fills. */
export function cellLimits(item: Box, dim: Dim, length: number): Limits {
  return limits(0, length, length, sizeRule(item.props, dim) === undefined ? length : undefined, length);
}

/** The box of an item that takes room. It learns its parent either way, to tell it of a change. */
export function itemBox(items: Items, index: number, parent: Box): Box | undefined {
  const box = items.at(index)?.box;
  if (box) box.parent = parent;
  return box && !isGone(box) ? box : undefined;
}

type Props = PropsOf<typeof itemScrollAttributes>;

/** A scrolling container that lays out only the items near its viewport: List, Grid and WaterFlow. */
export abstract class ItemsNode<Own extends object = object> extends ScrollableNode<Props & Own> {
  protected jump: ItemJump | undefined;
  private sequence: Items | undefined;
  private request: object | undefined;
  private reportedRange = '';

  /** Where an item's row starts and ends along the axis. Far from the viewport, it may be an estimate. */
  protected abstract extentOf(index: number): [start: number, end: number];
  /** The first and last items in view, and for a List the middle one. */
  protected abstract visibleRange(): number[];

  protected get items(): Items {
    return (this.sequence ??= new Items(this));
  }

  override childrenChanged(): void {
    this.sequence = undefined;
    super.childrenChanged();
  }

  protected override offsetChanged(): void {
    this.box.invalidate();
  }

  /** The jump that was asked for. Scrolling to the end is one, since the end is not known yet. */
  protected get pendingJump(): ItemJump | undefined {
    const { jump, items } = this;
    if (this.wanted === Infinity) return { index: items.count - 1, share: 1, extra: 0 };
    // Only now, since the data may have changed in the same update as the jump.
    return jump && jump.index < items.count ? jump : undefined;
  }

  protected get pendingOffset(): number {
    return this.wanted === Infinity ? this.offset : Math.max(0, this.wanted ?? this.offset);
  }

  /** Places an item by its distances from the content's start, mirrored where the direction says so. */
  protected placeItem(item: Box, along: number, aside: number): void {
    const { box, axis } = this;
    const [x, y] = axis === X ? [along, aside] : [aside, along];
    const width = axis === Y ? box.inner(X) : Math.max(this.contentLength, box.inner(X));
    item.moveTo(box.frame.left + (box.rtl ? width - x - item.outer(X) : x), box.frame.top + y);
  }

  /** For `place`, not `measure`: a parent may measure more than once before it settles on a size. */
  protected finishLayout(firstKept: number, endKept: number): void {
    this.wanted = this.jump = undefined;
    this.items.retain(firstKept, endKept);
  }

  protected override moveTo(offset: number, source: ScrollSource, stretches?: boolean): void {
    this.jump = undefined;
    super.moveTo(offset, source, stretches);
  }

  /** Runs `action` once the layout has caught up with the app's data, unless it is sent elsewhere first. */
  protected whenCurrent(action: () => void): void {
    if (!hasPendingUpdates() && this.sequence) return action();
    const request = (this.request = {});
    inDraw(() => this.disposed || this.request !== request || action());
  }

  protected override animate(...args: Parameters<ScrollableNode['animate']>): void {
    this.request = undefined;
    super.animate(...args);
  }

  /** Where in the viewport an extent should come to rest. Undefined if AUTO finds it in view. */
  protected shareFor(align: ScrollAlign, [start, end]: readonly [number, number]): number | undefined {
    if (align !== ScrollAlign.AUTO) return align / 2;
    return start < this.offset ? 0 : end > this.offset + this.viewportLength ? 1 : undefined;
  }

  protected offsetFor([start, end]: readonly [number, number], share: number): number {
    return start - (this.viewportLength - end + start) * share - (share === 0 ? this.origin : 0);
  }

  override scrollToIndex(given: number, align: ScrollAlign, extra: number, duration: number): void {
    if (!(given >= 0)) return;
    const index = Math.floor(given);
    const go = (share: number | undefined): void => {
      const from = this.shownOffset;
      if (share === undefined) return;
      this.animate(duration, (progress, source) => {
        const target = index < this.items.count ? this.offsetFor(this.extentOf(index), share) + extra : from;
        if (progress < 1) return this.moveTo(from + (target - from) * progress, source);
        const permitted = this.permitted(target, source);
        this.overshoot = 0;
        this.jump = permitted === target ? { index, share, extra } : undefined;
        this.wanted = permitted === target ? undefined : permitted;
        this.box.invalidate();
      });
    };
    if (duration === 0 && align !== ScrollAlign.AUTO) go(align / 2);
    else this.whenCurrent(() => index < this.items.count && go(this.shareFor(align, this.extentOf(index))));
  }

  override itemIndexAt({ x, y }: Point): number {
    const [first, last] = this.items.count === 0 ? [0, -1] : this.visibleRange();
    for (let index = first; index <= last; index++) {
      const rect = this.itemRect(index);
      if (rect && x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height)
        return index;
    }
    return -1;
  }

  /** By its first item in view, since offsets far from the viewport are estimates. */
  override bookmark(): number[] {
    if (this.offset === 0 || this.items.count === 0) return [0];
    const [first] = this.visibleRange();
    return [this.offset, first, this.offset - this.extentOf(first)[0]];
  }

  override returnTo(bookmark: readonly number[]): boolean {
    const [, index, into] = bookmark;
    if (index === undefined) return super.returnTo(bookmark);
    const isThere = index < this.items.count && Math.abs(this.offset - this.extentOf(index)[0] - into) < 1;
    // At its end, a list that loads in pages asks for more.
    if (isThere || (this.isAtEnd && this.visibleRange()[0] <= index)) return isThere;
    if (index < this.items.count) this.scrollToIndex(index, ScrollAlign.START, into + this.origin, 0);
    else this.scrollTo(Infinity);
    return false;
  }

  override itemRect(index: number): (Point & Size) | undefined {
    const item = index >= 0 && index < this.items.count ? this.items.built(index) : undefined;
    return item && this.box.shown.includes(item.box) ? slotInParent(item) : undefined;
  }

  protected reportScroll(delta: number, state: ScrollState): void {
    this.emit('onScroll', delta, state);
    this.emit('onDidScroll', delta, state);
  }

  protected override reportPosition(): void {
    const range = this.items.count === 0 ? [-1, -1, -1] : this.visibleRange();
    if (range.join() !== this.reportedRange) this.dispatch('onScrollIndex', range);
    this.reportedRange = range.join();
    super.reportPosition();
  }
}
