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
import { inEffect, UNSET } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { nodeOfBox } from '../../node/painting.ts';
import { Axis } from '../../values/enums/layout.ts';
import { ListItemAlign, StickyStyle } from '../../values/enums/scroll.ts';
import { parseNonNegative, parseNonNegativeVp, toVp } from '../../values/length.ts';
import { parseNonNegativeNumber } from '../../values/parse.ts';
import { enumOf, opaque } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { ITEMS_BAR, itemScrollAttributes, scrollerOption } from './attributes.ts';
import { LENGTHS, type ChildrenMainSize } from './children-main-size.ts';
import { LaneLayout, parseLanes } from './lanes.ts';
import { paintDividers, parseDivider } from './list-divider.ts';
import type { GroupNode } from './list-item-group.ts';
import { RowsNode } from './rows-node.ts';
import { SCROLLABLE_CSS } from './scrollable-node.ts';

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
  /** The first, last or middle item in view changed. */
  onScrollIndex: event<(start: number, end: number, center: number) => void>(),
};

const attributes = { ...itemScrollAttributes, ...own };

// By its method, so that a List does not bring the group's code into a bundle.
const isGroup = (node: ArkNode | undefined): node is GroupNode => node !== undefined && 'follow' in node;

class ListNode extends RowsNode<PropsOf<typeof options & typeof own>> {
  private laneCount = 1;
  /** The length that a `space` in percent is of. */
  private reference = 0;
  private started = false;

  get axis(): Dim {
    return this.props.listDirection === Axis.Horizontal ? X : Y;
  }

  protected get gap(): number {
    const gaps = [toVp(this.props.space ?? 0, this.reference), this.props.divider?.strokeWidth ?? 0];
    // One that would fill the whole List counts for nothing.
    return Math.max(0, ...gaps.filter((gap) => gap < this.reference));
  }

  protected rowOf(index: number): number {
    return Math.floor(index / this.laneCount);
  }

  protected firstItemOf(row: number): number {
    return Math.min(this.items.count, row * this.laneCount);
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
    const { initialIndex, alignListItem } = inEffect(this);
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
    const starts = !this.started && initialIndex > 0 && initialIndex < items.count;
    const measureRow = (row: number) => {
      const first = items.at(this.firstItemOf(row));
      // One that is new to the window is told where the viewport is once it has a place.
      if (isGroup(first) && !box.shown.includes(first.box)) this.guide(first, 0, inner[axis].max);
      return layout.measureRow(box, items, row);
    };
    this.measureRows(
      inner[axis].max,
      measureRow,
      this.pendingJump ?? (starts ? { index: initialIndex, share: 0, extra: 0 } : undefined),
    );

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
    const centres = between.map((edge) => (mirror === undefined ? edge - gap / 2 : mirror - edge + gap / 2));
    paintDividers(container, this.props.divider, centres, axis, box.rtl);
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
