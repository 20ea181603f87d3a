import { sizeRule } from '../../layout/box-model.ts';
import { isGone, type Box } from '../../layout/box.ts';
import { limits, X, Y, type Dim, type Limits } from '../../layout/constraint.ts';
import type { PropsOf } from '../../node/attribute.ts';
import { paintedSize, positionInParent, type Point, type Size } from '../../node/geometry.ts';
import { Items } from '../../node/items.ts';
import { ScrollAlign, type ScrollState } from '../../values/enums/scroll.ts';
import { itemScrollAttributes } from './attributes.ts';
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
    return this.wanted === Infinity ? { index: this.items.count - 1, share: 1, extra: 0 } : this.jump;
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

  override scrollToIndex(index: number, align: ScrollAlign, extra: number, duration: number): void {
    if (!(index >= 0 && index < this.items.count)) return;
    const { offset: from, viewportLength } = this;
    let share = align / 2;
    if (align === ScrollAlign.AUTO) {
      const [start, end] = this.extentOf(index);
      if (start >= from && end <= from + viewportLength) return;
      share = start < from ? 0 : 1;
    }
    this.animate(duration, (progress) => {
      if (progress < 1) {
        const [start, end] = this.extentOf(index);
        return this.moveTo(from + (start - (viewportLength - end + start) * share + extra - from) * progress);
      }
      this.jump = { index, share, extra };
      this.wanted = undefined;
      this.box.invalidate();
    });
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
    if (index < this.items.count) this.scrollToIndex(index, ScrollAlign.START, into, 0);
    else this.scrollTo(Infinity);
    return false;
  }

  override itemRect(index: number): (Point & Size) | undefined {
    const item = index >= 0 && index < this.items.count ? this.items.built(index) : undefined;
    return item && this.box.shown.includes(item.box)
      ? { ...positionInParent(item), ...paintedSize(item) }
      : undefined;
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
