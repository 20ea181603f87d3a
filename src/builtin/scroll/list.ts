import { innerConstraint } from '../../layout/box-model.ts';
import { isGone, type Box } from '../../layout/box.ts';
import { across, hug, insetSum, unbounded, within, withLimits, X, Y } from '../../layout/constraint.ts';
import type { Constraint, Dim } from '../../layout/constraint.ts';
import { largestChild } from '../../layout/stack.ts';
import { RowWindow, type Jump, type Rows } from '../../layout/window.ts';
import { attribute, event, MEASURE, MEASURE_ANIMATED, type PropsOf } from '../../node/attribute.ts';
import { paintedSize, positionInParent, type Point, type Size } from '../../node/geometry.ts';
import { Items } from '../../node/items.ts';
import { Axis } from '../../values/enums/layout.ts';
import { ListItemAlign, ScrollAlign, type ScrollState } from '../../values/enums/scroll.ts';
import { parseNonNegativeVp, type Length } from '../../values/length.ts';
import { enumOf, parseNonNegativeNumber } from '../../values/parse.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { scrollableAttributes, scrollerOption } from './attributes.ts';
import { paintDividers, parseDivider } from './list-divider.ts';
import { ScrollableNode, SCROLLABLE_CSS } from './scrollable-node.ts';

interface Lanes {
  readonly count: number;
  /** With a least breadth, as many lanes as fit. */
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly gutter: number;
}

function parseLanes(
  lanes: number | { minLength: Length; maxLength: Length } | undefined,
  gutter?: Length,
): Lanes {
  const range = typeof lanes === 'object' ? lanes : undefined;
  return {
    count: typeof lanes === 'number' ? Math.max(1, Math.trunc(lanes) || 1) : 1,
    min: parseNonNegativeVp(range?.minLength) || undefined,
    max: parseNonNegativeVp(range?.maxLength) || undefined,
    gutter: parseNonNegativeVp(gutter) ?? 0,
  };
}

const options = {
  ...scrollerOption,
  /** The gap between items. */
  space: attribute(parseNonNegativeVp, MEASURE_ANIMATED),
  /** The item that is first in view at the start. */
  initialIndex: attribute(parseNonNegativeNumber),
};

const own = {
  /** The axis that scrolls. Vertical by default. */
  listDirection: attribute(enumOf(Axis), MEASURE),
  /** A line between items. */
  divider: attribute(parseDivider, MEASURE),
  /** How many items stand side by side, and the gap between them. */
  lanes: attribute(parseLanes, MEASURE),
  /** Where an item sits in its lane. */
  alignListItem: attribute(enumOf(ListItemAlign), MEASURE),
  /** Rows kept ready on each side, beyond the half viewport that always is. */
  cachedCount: attribute(parseNonNegativeNumber, MEASURE),
  /** Room before the first item. */
  contentStartOffset: attribute(parseNonNegativeVp, MEASURE),
  /** Room after the last item. */
  contentEndOffset: attribute(parseNonNegativeVp, MEASURE),
  /** The content moved by this much. */
  onScroll: event<(scrollOffset: number, state: ScrollState) => void>(),
  /** The content moved by this much. */
  onDidScroll: event<(scrollOffset: number, state: ScrollState) => void>(),
  /** The first, last or middle item in view changed. */
  onScrollIndex: event<(start: number, end: number, center: number) => void>(),
};

const attributes = { ...scrollableAttributes, ...own };

class ListNode extends ScrollableNode<PropsOf<typeof options & typeof own>> {
  private items: Items | undefined;
  private readonly window = new RowWindow();
  private laneCount = 1;
  /** The boxes of each row that was measured, in lane order. */
  private rows = new Map<number, (Box | undefined)[]>();
  private jump: (Omit<Jump, 'row'> & { index: number }) | undefined;
  private started = false;
  private reportedRange = '';

  get axis(): Dim {
    return this.props.listDirection === Axis.Horizontal ? X : Y;
  }

  private get gap(): number {
    return Math.max(this.props.space ?? 0, this.props.divider?.strokeWidth ?? 0);
  }

  private get allItems(): Items {
    return (this.items ??= new Items(this));
  }

  override childrenChanged(): void {
    this.items = undefined;
    super.childrenChanged();
  }

  protected override offsetChanged(): void {
    this.box.invalidate();
  }

  /** Sets `laneCount`, and gives the constraint for an item. */
  private divideIntoLanes(inner: Constraint, breadth: number): Constraint {
    const { lanes } = this.props;
    const loose = unbounded(inner, this.axis);
    this.laneCount = 1;
    if (!lanes || breadth === Infinity) return loose;
    const { min, max = Infinity, gutter } = lanes;
    this.laneCount = min ? Math.max(1, Math.floor((breadth + gutter) / (min + gutter))) : lanes.count;
    const lane = Math.min(max, (breadth + gutter) / this.laneCount - gutter);
    return withLimits(loose, across(this.axis), within(Math.max(0, lane)));
  }

  private measuredRows(box: Box, items: Items, constraint: Constraint): Rows {
    const { laneCount, axis, gap } = this;
    const rows = (this.rows = new Map());
    return {
      count: Math.ceil(items.count / laneCount),
      pitch(row) {
        const cells: (Box | undefined)[] = [];
        let length = -gap;
        for (let index = row * laneCount; index < Math.min(items.count, (row + 1) * laneCount); index++) {
          const cell = items.at(index)?.box;
          if (cell) cell.parent = box;
          cells.push(cell && !isGone(cell) ? cell : undefined);
          if (!cell || isGone(cell)) continue;
          cell.measure(constraint, box);
          length = Math.max(length, cell.outer(axis));
        }
        rows.set(row, cells);
        return length + gap;
      },
    };
  }

  private takeJump(count: number): Jump | undefined {
    const { initialIndex } = this.props;
    let { jump } = this;
    if (!this.started && initialIndex && initialIndex < count)
      jump ??= { index: initialIndex, share: 0, extra: 0 };
    if (this.wanted === Infinity) jump = { index: count - 1, share: 1, extra: 0 };
    return jump && { ...jump, row: Math.floor(jump.index / this.laneCount) };
  }

  measure(box: Box, limits: Constraint): void {
    const { axis, props, window, allItems: items } = this;
    const cross = across(axis);
    const inner = innerConstraint(limits, box.frame);
    const breadth =
      limits[cross].selfIdeal ?? Math.min(limits[cross].parentIdeal ?? Infinity, limits[cross].max);
    const rows = this.measuredRows(
      box,
      items,
      this.divideIntoLanes(inner, breadth - insetSum(box.frame, cross)),
    );
    const length = inner[axis].max;
    const viewport = {
      length,
      overscan: length / 2,
      spare: props.cachedCount ?? 1,
      before: props.contentStartOffset ?? 0,
      after: (props.contentEndOffset ?? 0) - this.gap,
    };
    const jump = length < Infinity ? this.takeJump(items.count) : undefined;
    const from = this.wanted === Infinity ? this.offset : Math.max(0, this.wanted ?? this.offset);
    this.offset = window.update(rows, viewport, from, jump);
    this.contentLength = Math.max(0, window.total);

    const shown: Box[] = [];
    for (let row = window.first; row < window.end; row++)
      for (const cell of this.rows.get(row) ?? []) if (cell) shown.push(cell);
    box.shown = shown;
    const along = hug(limits[axis], this.contentLength + insetSum(box.frame, axis));
    const aside = hug(
      limits[cross],
      breadth < Infinity ? breadth : largestChild(shown, cross) + insetSum(box.frame, cross),
    );
    box.setSize(axis === X ? along : aside, axis === X ? aside : along);
  }

  place(box: Box): void {
    const { axis, window, laneCount, props } = this;
    const cross = across(axis);
    const gutter = props.lanes?.gutter ?? 0;
    const pitch = (box.inner(cross) + gutter) / laneCount;
    const width = axis === X ? Math.max(this.contentLength, box.inner(X)) : box.inner(X);
    for (let row = window.first; row < window.end; row++) {
      this.rows.get(row)?.forEach((cell, lane) => {
        if (!cell) return;
        const aside = lane * pitch + ((pitch - gutter - cell.outer(cross)) * (props.alignListItem ?? 0)) / 2;
        const [x, y] = axis === X ? [window.startOf(row), aside] : [aside, window.startOf(row)];
        cell.moveTo(box.frame.left + (box.rtl ? width - x - cell.outer(X) : x), box.frame.top + y);
      });
    }
    // Only now, since a parent may measure more than once before it settles on a size.
    this.started ||= this.allItems.count > 0;
    this.wanted = this.jump = undefined;
    this.allItems.retain(window.first * laneCount, window.end * laneCount);
  }

  override scrollToIndex(index: number, align: ScrollAlign, extra: number, duration: number): void {
    if (!(index >= 0 && index < this.allItems.count)) return;
    const { window, offset: from, viewportLength } = this;
    const row = Math.floor(index / this.laneCount);
    const span = (): [number, number] => [window.startOf(row), window.startOf(row + 1) - this.gap];
    let share = align / 2;
    if (align === ScrollAlign.AUTO) {
      const [start, end] = span();
      if (start >= from && end <= from + viewportLength) return;
      share = start < from ? 0 : 1;
    }
    this.animate(duration, (progress) => {
      const [start, end] = span();
      if (progress < 1)
        return this.moveTo(from + (start - (viewportLength - end + start) * share + extra - from) * progress);
      this.jump = { index, share, extra };
      this.wanted = undefined;
      this.box.invalidate();
    });
  }

  override itemRect(index: number): (Point & Size) | undefined {
    const row = Math.floor(index / this.laneCount);
    const item = row >= this.window.first && row < this.window.end ? this.allItems.at(index) : undefined;
    return item && { ...positionInParent(item), ...paintedSize(item) };
  }

  protected reportScroll(delta: number, state: ScrollState): void {
    this.emit('onScroll', delta, state);
    this.emit('onDidScroll', delta, state);
  }

  protected override reportPosition(): void {
    const { window, offset, viewportLength, laneCount, gap } = this;
    const last = this.allItems.count - 1;
    const indexAt = (position: number): number => window.rowAt(position) * laneCount;
    const end = Math.min(last, indexAt(offset + viewportLength - 0.5) + laneCount - 1);
    const range =
      last < 0 ? [-1, -1, -1] : [indexAt(offset + gap + 0.5), end, indexAt(offset + viewportLength / 2)];
    if (range.join() !== this.reportedRange) this.emit('onScrollIndex', ...range);
    this.reportedRange = range.join();
    super.reportPosition();
  }

  override paintContent(element: HTMLElement): void {
    const { window, gap, box, axis } = this;
    const container = this.container as HTMLElement;
    super.paintContent(element);
    container.role = 'list';
    const lastRow = Math.ceil(this.allItems.count / this.laneCount) - 1;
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
  node: ListNode,
  children: true,
  css: SCROLLABLE_CSS,
});
