import { innerConstraint } from '../../layout/box-model.ts';
import type { Box } from '../../layout/box.ts';
import { bandsOf, CellPacker, type Band, type Cell, type CellRequest } from '../../layout/cells.ts';
import {
  across,
  fill,
  hug,
  impose,
  insetSum,
  unbounded,
  withLimits,
  X,
  Y,
  type Constraint,
  type Dim,
} from '../../layout/constraint.ts';
import { equalTracks, spanOf, type Track } from '../../layout/tracks.ts';
import { attribute, MEASURE, takingFunction, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import type { Reactive } from '../../state/live.ts';
import { GridDirection, GridItemAlignment } from '../../values/enums/scroll.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseBoolean, clamp, parseNonNegativeNumber } from '../../values/parse.ts';
import { enumOf, keep } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { itemDragAttributes } from '../../view/drag/item-attributes.ts';
import { defineComponent, type Children, type OptionsOf } from '../define.ts';
import { ITEMS_BAR, scrollerOption } from '../scroll/attributes.ts';
import { cellLimits, itemBox } from '../scroll/items-node.ts';
import { RowsNode, type MeasuredRow, type RowItem } from '../scroll/rows-node.ts';
import { SCROLLABLE_CSS } from '../scroll/scrollable-node.ts';
import type { Scroller } from '../scroll/scroller.ts';
import { MAX_SPAN, requestOf } from './grid-item.ts';
import { gapAlong, templateAttributes, tracksAlong } from './templates.ts';

const layoutOptions = {
  /** The rows and columns of an ordinary item. As on a device, only `[1, 1]` is possible. */
  regularSize: attribute(keep<[number, number]>, [1, 1]),
  /** The items that are not ordinary. Each takes a whole line, unless `onGetIrregularSizeByIndex` says otherwise. */
  irregularIndexes: attribute(keep<readonly number[]>, [], MEASURE),
  /** The rows and columns that an irregular item covers. */
  onGetIrregularSizeByIndex: takingFunction(
    attribute(keep<(index: number) => [number, number]>, UNSET, MEASURE),
  ),
  /** An item's first row and column, and how many it covers, in a Grid with both templates. */
  onGetRectByIndex: takingFunction(
    attribute(keep<(index: number) => [number, number, number, number]>, UNSET, MEASURE),
  ),
};

const options = { ...scrollerOption, ...layoutOptions };

const own = {
  /** With no template: the direction in which items follow one another. */
  layoutDirection: attribute(enumOf(GridDirection), GridDirection.Row, MEASURE),
  /** With no template: the most items in a line. */
  maxCount: attribute(parseNonNegativeNumber, UNSET, MEASURE),
  /** With no template: the fewest items in a line. */
  minCount: attribute(parseNonNegativeNumber, 1, MEASURE),
  /** With no template: the breadth of a line. */
  cellLength: attribute(parseNonNegativeVp, 0, MEASURE),
  /** STRETCH makes the items of a line as long as the longest. */
  alignItems: attribute(enumOf(GridItemAlignment), GridItemAlignment.DEFAULT, MEASURE),
  /** Lets items be dragged, through `onItemDragStart`. */
  editMode: attribute(parseBoolean, false),
  /** The other items make room for one that is dragged. */
  supportAnimation: attribute(parseBoolean, false),
};

const attributes = { ...templateAttributes, ...itemDragAttributes, ...own };

const ONE: CellRequest = { lines: 1, lanes: 1 };
const transposed = ({ line, lane, lines, lanes }: CellRequest): CellRequest => ({
  line: lane,
  lane: line,
  lines: lanes,
  lanes: lines,
});
const whole = (count: number): number => clamp(Math.trunc(count) || 1, 1, MAX_SPAN);

/** With one template the other axis scrolls. With both, or neither, the cells are fixed. */
class GridNode extends RowsNode<PropsOf<typeof options & typeof attributes>> {
  gap = 0;
  private laneCount = 1;
  /** Undefined while every item takes one cell, and its place follows from its index. */
  private bands: Band[] | undefined;
  private packed = '';
  /** What lazy items asked for when they were last built. */
  private readonly requests = new Map<number, CellRequest>();
  private requestsRead = false;

  get axis(): Dim {
    return this.props.rowsTemplate && !this.props.columnsTemplate ? X : Y;
  }

  override childrenChanged(): void {
    this.requestsRead = false;
    super.childrenChanged();
  }

  protected rowOf(index: number): number {
    return this.bands
      ? Math.max(
          0,
          this.bands.findLastIndex((band) => band.firstItem <= index),
        )
      : Math.floor(index / this.laneCount);
  }

  protected firstItemOf(row: number): number {
    return Math.min(
      this.items.count,
      this.bands ? (this.bands[row]?.firstItem ?? Infinity) : row * this.laneCount,
    );
  }

  private noteRequest(index: number): void {
    const request = requestOf(this.items.built(index));
    if (request) this.requests.set(index, request);
    else if (this.items.built(index)) this.requests.delete(index);
  }

  /** Gives the items that span their places. It goes through all of them, so it runs only when a span changes. */
  private pack(): void {
    const { items, requests, laneCount, axis } = this;
    const { irregularIndexes = [], onGetIrregularSizeByIndex } = this.props;
    if (!this.requestsRead) for (let index = 0; index < items.count; index++) this.noteRequest(index);
    this.requestsRead = true;
    const spans = new Map(
      [...requests].map(([index, request]) => [index, axis === X ? transposed(request) : request]),
    );
    for (const index of irregularIndexes) {
      const [lines, lanes] =
        (onGetIrregularSizeByIndex &&
          this.guard('onGetIrregularSizeByIndex', () => onGetIrregularSizeByIndex(index))) ??
        [];
      const asked = { lines: whole(lines ?? 1), lanes: whole(lanes ?? 1) };
      spans.set(
        index,
        lines === undefined ? { lines: 1, lanes: laneCount } : axis === X ? transposed(asked) : asked,
      );
    }
    const key = spans.size === 0 ? '' : JSON.stringify([laneCount, items.count, ...spans]);
    if (key === this.packed) return;
    this.packed = key;
    const packer = new CellPacker(laneCount);
    const place = (_: unknown, index: number): Cell => {
      const { lines, lanes, lane = laneCount } = spans.get(index) ?? ONE;
      return packer.place({ lines, lanes }, lane < laneCount ? Math.trunc(lane) : undefined) as Cell;
    };
    this.bands = key ? bandsOf(Array.from({ length: items.count }, place)) : undefined;
  }

  private measureBand(row: number, lanes: readonly Track[], inner: Constraint): MeasuredRow {
    const { box, axis, gap } = this;
    const cross = across(axis);
    const first = this.firstItemOf(row);
    const cells =
      this.bands?.[row].cells ??
      Array.from({ length: this.firstItemOf(row + 1) - first }, (_, lane) => ({ ...ONE, line: 0, lane }));
    const lengths: number[] = [];
    const measured = cells.flatMap((cell, at) => {
      const item = itemBox(this.items, first + at, box);
      this.noteRequest(first + at);
      if (!item) return [];
      const lane = spanOf(lanes, cell.lane, cell.lanes);
      item.measure(withLimits(unbounded(inner, axis), cross, cellLimits(item, cross, lane.length)), box);
      const line = cell.line - cells[0].line;
      const each = (item.outer(axis) - gap * (cell.lines - 1)) / cell.lines;
      for (let covered = line; covered < line + cell.lines; covered++)
        lengths[covered] = Math.max(lengths[covered] ?? 0, each);
      return { item, lane, line, cell };
    });
    const startOf = (line: number): number =>
      lengths.slice(0, line).reduce((sum, length) => sum + length + gap, 0);
    const items = measured.map(({ item, lane, line, cell }): RowItem => {
      const length = startOf(line + cell.lines) - startOf(line) - gap;
      if (this.props.alignItems === GridItemAlignment.STRETCH)
        item.measure(impose(item.constraint, axis, length), box);
      return { box: item, along: startOf(line), lane, share: 0.5 };
    });
    return { items, length: startOf(lengths.length) - gap };
  }

  private measureScrolling(box: Box, limits: Constraint, inner: Constraint): void {
    const { axis } = this;
    const cross = across(axis);
    const aside = fill(limits[cross], limits[cross].percentRef);
    const lanes = tracksAlong(box, cross, Math.max(0, aside - insetSum(box.frame, cross)));
    this.laneCount = lanes.length;
    this.gap = gapAlong(box, axis, inner[axis].max);
    // A lazy item's span is known only once it is built, and may move those after it.
    for (
      let round = 0, packed: string | undefined;
      round < 3 && (this.pack(), packed !== this.packed);
      round++
    ) {
      packed = this.packed;
      this.measureRows(inner[axis].max, (row) => this.measureBand(row, lanes, inner), this.pendingJump);
    }
    const along = (this.props.maxCount ? hug : fill)(
      limits[axis],
      this.contentLength + insetSum(box.frame, axis),
    );
    box.setSize(axis === X ? along : aside, axis === X ? aside : along);
  }

  /** Fills fixed cells, as one row that does not scroll. Items that find no cell are not shown. */
  private fillCells(
    box: Box,
    columns: readonly Track[],
    rows: readonly Track[],
    byColumn: boolean,
    inner?: Constraint,
  ): void {
    const { onGetRectByIndex } = this.props;
    const packer = byColumn
      ? new CellPacker(rows.length, columns.length)
      : new CellPacker(columns.length, rows.length);
    const items: RowItem[] = [];
    const count = Math.min(this.items.count, columns.length * rows.length);
    for (let index = 0; index < count; index++) {
      const item = itemBox(this.items, index, box);
      const rect = onGetRectByIndex && this.guard('onGetRectByIndex', () => onGetRectByIndex(index));
      const request = rect
        ? { line: rect[0], lane: rect[1], lines: whole(rect[2]), lanes: whole(rect[3]) }
        : (requestOf(this.items.at(index)) ?? ONE);
      const placed = packer.place(byColumn ? transposed(request) : request);
      if (!item || !placed) continue;
      const cell = (byColumn ? transposed(placed) : placed) as Cell;
      const [lane, line] = [spanOf(columns, cell.lane, cell.lanes), spanOf(rows, cell.line, cell.lines)];
      const limits: Constraint = [cellLimits(item, X, lane.length), cellLimits(item, Y, line.length)];
      // Where the cells come from the first item's size, percentages cannot be of the cell.
      item.measure(
        inner
          ? [
              { ...limits[X], percentRef: inner[X].percentRef },
              { ...limits[Y], percentRef: inner[Y].percentRef },
            ]
          : limits,
        box,
      );
      items.push({ box: item, along: line.start + (line.length - item.outer(Y)) / 2, lane, share: 0.5 });
    }
    this.bands = undefined;
    this.packed = '';
    this.laneCount = Math.max(1, this.items.count);
    this.gap = 0;
    this.measureRows(Infinity, () => ({ items, length: 0 }), undefined);
  }

  /** With no template, every cell is the size of the first item, and as many as fit are shown. */
  private measureAdaptive(box: Box, limits: Constraint, inner: Constraint): void {
    const { layoutDirection = GridDirection.Row, maxCount, minCount, cellLength } = this.props;
    const main = layoutDirection % 2 === 0 ? X : Y;
    const first = this.items.count > 0 ? itemBox(this.items, 0, box) : undefined;
    first?.measure(inner, box);
    const tracksFor = (dim: Dim, wanted: (fitting: number) => number): Track[] => {
      const gap = gapAlong(box, dim, inner[dim].max);
      const length = (dim !== main && cellLength) || (first?.outer(dim) ?? 0);
      return equalTracks(
        Math.max(1, wanted(Math.floor((inner[dim].max + gap) / (length + gap)) || 1)),
        length,
        gap,
      );
    };
    const { count } = this.items;
    const along = tracksFor(main, (fitting) =>
      Math.min(count, clamp(fitting, minCount || 1, maxCount || Infinity)),
    );
    const lines = tracksFor(across(main), (fitting) => Math.min(fitting, Math.ceil(count / along.length)));
    const [columns, rows] = main === X ? [along, lines] : [lines, along];
    const [width, height] = [columns, rows].map((tracks) => spanOf(tracks, 0, tracks.length).length);
    if (layoutDirection >= GridDirection.RowReverse) along.reverse();
    this.fillCells(box, columns, rows, main === Y, inner);
    box.setSize(
      hug(limits[X], width + insetSum(box.frame, X)),
      hug(limits[Y], height + insetSum(box.frame, Y)),
    );
  }

  measure(box: Box, limits: Constraint): void {
    const { columnsTemplate, rowsTemplate } = this.props;
    const inner = innerConstraint(limits, box.frame);
    if (!columnsTemplate && !rowsTemplate) return this.measureAdaptive(box, limits, inner);
    if (!columnsTemplate || !rowsTemplate) return this.measureScrolling(box, limits, inner);
    box.setSize(fill(limits[X], limits[X].percentRef), fill(limits[Y], limits[Y].percentRef));
    this.fillCells(box, tracksAlong(box, X, box.inner(X)), tracksAlong(box, Y, box.inner(Y)), false);
  }
}

export interface GridAttribute extends ComponentMethods<typeof attributes, GridAttribute> {}

export type GridLayoutOptions = OptionsOf<typeof layoutOptions>;

export interface GridInterface {
  (children?: Children): GridAttribute;
  (scroller: Reactive<Scroller | undefined>, children?: Children): GridAttribute;
  (
    scroller: Reactive<Scroller | undefined>,
    layout: Reactive<GridLayoutOptions>,
    children?: Children,
  ): GridAttribute;
}

/** Items in rows and columns. With one template it scrolls, and lays out only the items near the viewport. */
export const Grid = defineComponent<GridInterface>({
  name: 'Grid',
  options,
  primary: 'scroller',
  attributes,
  initials: { clip: true, scrollBar: ITEMS_BAR },
  node: GridNode,
  children: true,
  css: SCROLLABLE_CSS,
});
