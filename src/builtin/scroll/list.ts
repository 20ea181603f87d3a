import { innerConstraint } from '../../layout/box-model.ts';
import type { Box } from '../../layout/box.ts';
import {
  across,
  hug,
  insetStart,
  insetSum,
  X,
  Y,
  type Constraint,
  type Dim,
} from '../../layout/constraint.ts';
import { largestChild } from '../../layout/stack.ts';
import { attribute, event, MEASURE, MEASURE_ANIMATED, type PropsOf } from '../../node/attribute.ts';
import { inDraw } from '../../node/frame.ts';
import { slotInParent, type Point, type Size } from '../../node/geometry.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { nodeOfBox } from '../../node/painting.ts';
import { Axis } from '../../values/enums/layout.ts';
import {
  EdgeEffect,
  ListItemAlign,
  ListItemGroupArea,
  ScrollAlign,
  ScrollSnapAlign,
  ScrollSnapAnimationSpeed,
  ScrollSource,
  StickyStyle,
} from '../../values/enums/scroll.ts';
import { parseNonNegative, parseNonNegativeVp, toVp } from '../../values/length.ts';
import { clamp, parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import { enumOf, opaque } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { itemDragAttributes } from '../../view/drag/item-attributes.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { ITEMS_BAR, itemScrollAttributes, scrollerOption } from './attributes.ts';
import { CHAINED, parseChainOptions } from './chain-animation.ts';
import { LENGTHS, type ChildrenMainSize } from './children-main-size.ts';
import type { ItemJump } from './items-node.ts';
import { LaneLayout, parseLanes } from './lanes.ts';
import { paintDividers, parseDivider } from './list-divider.ts';
import type { GroupNode } from './list-item-group.ts';
import { DRIVEN } from './physics/scroll-link.ts';
import { RowsNode } from './rows-node.ts';
import { SCROLLABLE_CSS } from './scrollable-node.ts';

export interface VisibleListContentInfo {
  index: number;
  /** Only in a ListItemGroup. */
  itemGroupArea?: ListItemGroupArea;
  itemIndexInGroup?: number;
}

/** The gap of a chained List that has no `space`. */
const CHAIN_SPACE = 20;
/** A place in a group is an estimate until the rows around it have been measured. */
const MOST_AIMS = 6;

const options = {
  ...scrollerOption,
  /** The gap between items. */
  space: attribute(parseNonNegative, 0, MEASURE_ANIMATED),
  /** The item that is first in view at the start. */
  initialIndex: attribute(parseNonNegativeNumber, 0),
};

const own = {
  /** The axis that scrolls.  */
  listDirection: attribute(enumOf(Axis), Axis.Vertical, MEASURE),
  /** An item was dropped within the List. What it returns is `onItemDrop`'s `isSuccess`. */
  onItemMove: event<(from: number, to: number) => boolean>(),
  /** A line between items. */
  divider: attribute(parseDivider, UNSET, MEASURE),
  /** How many items stand side by side, and the gap between them. */
  lanes: attribute(parseLanes, 1, MEASURE),
  /** Where an item sits in its lane. */
  alignListItem: attribute(enumOf(ListItemAlign), ListItemAlign.Start, MEASURE),
  /** Keeps a group's header or footer in view while the group is. */
  sticky: attribute(enumOf(StickyStyle), StickyStyle.None, MEASURE),
  /** The items' lengths, which make offsets exact far from the viewport. For a List with one lane. */
  childrenMainSize: attribute(
    opaque((sizes: ChildrenMainSize | undefined) => sizes?.[LENGTHS]?.()),
    UNSET,
    MEASURE,
  ),
  /** Room before the first item. */
  contentStartOffset: attribute(parseNonNegativeVp, 0, MEASURE),
  /** Room after the last item. */
  contentEndOffset: attribute(parseNonNegativeVp, 0, MEASURE),
  /** Comes to rest with an item at the viewport's start, middle or end. */
  scrollSnapAlign: attribute(enumOf(ScrollSnapAlign), ScrollSnapAlign.NONE, {
    changed(node: ArkNode) {
      DRIVEN.changed?.(node as never, undefined as never);
      node.box.invalidate();
    },
  }),
  /** How fast it snaps. */
  scrollSnapAnimationSpeed: attribute(enumOf(ScrollSnapAnimationSpeed), ScrollSnapAnimationSpeed.NORMAL),
  /** The rows trail the finger. It is for a List with one lane, and hides the dividers. */
  chainAnimation: attribute(parseBoolean, false, CHAINED),
  /** How they trail it. */
  chainAnimationOptions: attribute(parseChainOptions, UNSET),
  /** Starts at the end and stays there as items come, as a chat does. Items that do not fill it sit at its end. */
  stackFromEnd: attribute(parseBoolean, false, MEASURE),
  /** Keeps what is in view still when items come or go before it. */
  maintainVisibleContentPosition: attribute(parseBoolean, false),
  /** What is first or last in view changed, down to a group's header, item or footer. */
  onScrollVisibleContentChange: event<(start: VisibleListContentInfo, end: VisibleListContentInfo) => void>(),
  /** The first, last or middle item in view changed. */
  onScrollIndex: event<(start: number, end: number, center: number) => void>(),
};

const attributes = { ...itemScrollAttributes, ...itemDragAttributes, ...own };

// By its method, so that a List does not bring the group's code into a bundle.
const isGroup = (node: ArkNode | undefined): node is GroupNode => node !== undefined && 'follow' in node;

export class ListNode extends RowsNode<PropsOf<typeof options & typeof own>> {
  private laneCount = 1;
  /** The length that a `space` in percent is of. */
  private reference = 0;
  private started = false;
  /** The first item in view at the last layout. */
  private anchorItem: { node: ArkNode; index: number } | undefined;
  /** The offset at the last layout, if that was the end. */
  private endOffset: number | undefined;
  /** The first and last rows as last measured, with the number of rows then. */
  private endRows = { count: 0, pitches: [0, 0] };
  private reportedContent = '';

  get axis(): Dim {
    return this.props.listDirection === Axis.Horizontal ? X : Y;
  }

  get isChained(): boolean {
    const { chainAnimation, edgeEffect } = this.props;
    return (
      chainAnimation === true &&
      this.laneCount === 1 &&
      (edgeEffect?.effect ?? EdgeEffect.Spring) === EdgeEffect.Spring
    );
  }

  get gap(): number {
    const space = toVp(this.props.space ?? 0, this.reference);
    const gaps = this.isChained ? [space || CHAIN_SPACE] : [space, this.props.divider?.strokeWidth ?? 0];
    // One that would fill the whole List counts for nothing.
    return Math.max(0, ...gaps.filter((gap) => gap < this.reference));
  }

  protected rowOf(index: number): number {
    return Math.floor(index / this.laneCount);
  }

  protected firstItemOf(row: number): number {
    return Math.min(this.items.count, row * this.laneCount);
  }

  /** Snapping to the middle, the first and last rows must be able to get there. */
  protected override roomAtEnds(
    length: number,
    count: number,
    pitch: (row: number) => number,
  ): [number, number] {
    if (this.props.scrollSnapAlign !== ScrollSnapAlign.CENTER || count === 0 || length === Infinity)
      return super.roomAtEnds(length, count, pitch);
    const { window, endRows } = this;
    const pitches = [0, count - 1].map((row, end) =>
      count !== endRows.count || (row >= window.first && row < window.end)
        ? pitch(row)
        : endRows.pitches[end],
    );
    this.endRows = { count, pitches };
    return pitches.map((each) => Math.max(0, (length - each + this.gap) / 2)) as [number, number];
  }

  /** Where a layout goes that nothing has sent anywhere. */
  private get ownJump(): ItemJump | undefined {
    const { items, anchorItem, props } = this;
    const { initialIndex } = props;
    const last = { index: items.count - 1, share: 1, extra: 0 };
    if (!this.started && initialIndex !== undefined && initialIndex > 0 && initialIndex < items.count)
      return { index: initialIndex, share: props.stackFromEnd ? 1 : 0, extra: 0 };
    if (this.wanted !== undefined) return undefined;
    if (props.stackFromEnd && (!this.started || this.offset === this.endOffset)) return last;
    if (!anchorItem || anchorItem.node.disposed) return undefined;
    if (anchorItem.index < items.count && items.built(anchorItem.index) === anchorItem.node) return undefined;
    const extra = this.offset + this.origin - this.extentOf(anchorItem.index)[0];
    for (let index = 0; index < items.count; index++)
      if (items.built(index) === anchorItem.node) return { index, share: 0, extra };
    return undefined;
  }

  /** The room before items that are stacked from the end and do not fill it. */
  private get slack(): number {
    return this.props.stackFromEnd ? Math.max(0, this.viewportLength - this.contentLength) : 0;
  }

  protected override placeItem(item: Box, along: number, aside: number): void {
    super.placeItem(item, along + this.slack, aside);
  }

  private groupAt(index: number): GroupNode | undefined {
    const item = index >= 0 && index < this.items.count ? this.items.built(index) : undefined;
    return isGroup(item) && this.box.shown.includes(item.box) ? item : undefined;
  }

  rectInGroup(index: number, inGroup: number): (Point & Size) | undefined {
    const [group, item] = [this.itemRect(index), this.groupAt(index)?.shownItem(inGroup)];
    if (!group || !item) return undefined;
    const { x, y, ...size } = slotInParent(item);
    return { x: group.x + x, y: group.y + y, ...size };
  }

  private contentOf(index: number, position: number, side: number): VisibleListContentInfo {
    return { index, ...this.groupAt(index)?.contentAt(position - this.extentOf(index)[0], side) };
  }

  contentAt(point: Point): VisibleListContentInfo {
    const { axis, box } = this;
    const index = this.itemIndexAt(point);
    const group = this.groupAt(index);
    const along = (axis === X ? point.x : point.y) - insetStart(box.frame, axis);
    const position =
      this.shownOffset - this.slack + (axis === X && box.rtl ? this.viewportLength - along : along);
    const info = this.contentOf(index, position, 1);
    if (!group || info.itemIndexInGroup === undefined) return info;
    // Its row is known, and the lane is still to be found.
    for (let inGroup = info.itemIndexInGroup; group.shownItem(inGroup); inGroup++) {
      const { x, y, width, height } = this.rectInGroup(index, inGroup) as Point & Size;
      if (point.x >= x && point.x < x + width && point.y >= y && point.y < y + height)
        return { ...info, itemIndexInGroup: inGroup };
    }
    return { index, itemGroupArea: ListItemGroupArea.NONE };
  }

  scrollIntoGroup(index: number, inGroup: number, align: ScrollAlign, duration: number): void {
    const extent = (): [number, number] => {
      const [group, [start, end]] = [this.groupAt(index), this.extentOf(index)];
      if (!group) return [start, end];
      const [[from, to], [header, footer]] = [group.extentOf(inGroup), group.pinned];
      return [start + from - header, start + to + footer];
    };
    const aim = (share: number, tries: number): void => {
      const target = this.offsetFor(extent(), share);
      if (!this.groupAt(index)) this.scrollToIndex(index, ScrollAlign.START, 0, 0);
      else if (Math.abs(clamp(target, 0, this.maxOffset) - this.offset) >= 0.01)
        this.moveTo(target, ScrollSource.SCROLLER);
      else return;
      if (tries < MOST_AIMS)
        inDraw(() => this.disposed || index >= this.items.count || aim(share, tries + 1));
    };
    this.whenCurrent(() => {
      const group = index >= 0 && index < this.items.count ? this.items.at(index) : undefined;
      if (!isGroup(group) || inGroup < 0 || inGroup >= group.itemCount) return;
      const [from, share] = [this.offset, this.shareFor(align, extent())];
      if (share === undefined) return;
      this.animate(duration, (progress, source) => {
        if (progress === 1) aim(share, 1);
        else this.moveTo(from + (this.offsetFor(extent(), share) - from) * progress, source);
      });
    });
  }

  protected override reportPosition(): void {
    super.reportPosition();
    if (!this.props.onScrollVisibleContentChange) return;
    const [first, last] = this.items.count === 0 ? [-1, -1] : this.visibleRange();
    const start = this.contentOf(first, this.offset, 1);
    const end = this.contentOf(
      last,
      Math.min(this.offset + this.viewportLength, this.extentOf(last)[1]) - 0.5,
      -1,
    );
    const content = JSON.stringify([start, end]);
    if (content !== this.reportedContent) this.emit('onScrollVisibleContentChange', start, end);
    this.reportedContent = content;
  }

  /** `seen` is how far into the group the viewport starts. */
  private guide(group: GroupNode, seen: number, length: number): void {
    const { lanes } = this.props;
    const { alignListItem, sticky } = inEffect(this);
    group.follow({
      axis: this.axis,
      lanes,
      share: alignListItem / 2,
      sticky,
      from: seen - length,
      to: seen + 2 * length,
    });
  }

  measure(box: Box, limits: Constraint): void {
    const { axis, props, items } = this;
    const { alignListItem } = inEffect(this);
    const cross = across(axis);
    const inner = innerConstraint(limits, box.frame);
    this.reference = inner[axis].percentRef;
    const breadth =
      limits[cross].selfIdeal ?? Math.min(limits[cross].parentIdeal ?? Infinity, limits[cross].max);
    // Groups take a whole row each, and set their own items in the lanes.
    const lanes = props.lanes && items.count > 0 && isGroup(items.at(0)) ? undefined : props.lanes;
    const layout = new LaneLayout(
      lanes,
      axis,
      inner,
      breadth - insetSum(box.frame, cross),
      alignListItem / 2,
    );
    this.laneCount = layout.count;
    const lengths = layout.count === 1 ? props.childrenMainSize : undefined;
    this.window.told = lengths && ((row) => this.origin + lengths(row) + row * this.gap);
    const measureRow = (row: number) => {
      const first = items.at(this.firstItemOf(row));
      // One that is new to the window is told where the viewport is once it has a place.
      if (isGroup(first) && !box.shown.includes(first.box)) this.guide(first, 0, inner[axis].max);
      return layout.measureRow(box, items, row);
    };
    this.measureRows(inner[axis].max, measureRow, (this.jump = this.pendingJump ?? this.ownJump));

    const along = hug(limits[axis], this.contentLength + insetSum(box.frame, axis));
    const aside = hug(
      limits[cross],
      breadth < Infinity ? breadth : largestChild(box.shown, cross) + insetSum(box.frame, cross),
    );
    box.setSize(axis === X ? along : aside, axis === X ? aside : along);
  }

  override place(box: Box): void {
    const { axis } = this;
    super.place(box);
    this.started ||= this.items.count > 0;
    this.endOffset = this.isAtEnd ? this.offset : undefined;
    const [index] =
      this.props.maintainVisibleContentPosition && this.items.count > 0 ? this.visibleRange() : [];
    const node = index === undefined ? undefined : this.items.built(index);
    this.anchorItem = node && { node, index };
    for (const child of box.shown) {
      const node = nodeOfBox(child);
      const start = (axis === X ? child.x : child.y) - insetStart(box.frame, axis);
      if (isGroup(node)) this.guide(node, this.scrollOffset[axis] - start, this.viewportLength);
    }
  }

  override paintContent(element: HTMLElement): void {
    const { window, gap, box, axis } = this;
    const container = this.container as HTMLElement;
    super.paintContent(element);
    container.role = 'list';
    const lastRow = this.rowOf(this.items.count - 1);
    const between = window.edges.filter(
      (edge, at) => at > 0 && window.first + at <= lastRow && edge > window.edges[at - 1],
    );
    const mirror = axis === X && box.rtl ? Math.max(this.contentLength, box.inner(X)) : undefined;
    const centres = between
      .map((edge) => edge + this.slack - gap / 2)
      .map((at) => (mirror === undefined ? at : mirror - at));
    paintDividers(container, this.isChained ? undefined : this.props.divider, centres, axis, box.rtl);
  }
}

export interface ListAttribute extends ComponentMethods<typeof attributes, ListAttribute> {}

/** A scrolling list. Only the items near the viewport are built, measured and given elements. */
export const List = defineComponent<Container<OptionsOf<typeof options>, ListAttribute>>({
  name: 'List',
  options,
  attributes,
  initials: { clip: true, scrollBar: ITEMS_BAR },
  node: ListNode,
  children: true,
  css: SCROLLABLE_CSS,
});
