import type { Box } from '../../layout/box.ts';
import { across } from '../../layout/constraint.ts';
import type { Track } from '../../layout/tracks.ts';
import { RowWindow } from '../../layout/window.ts';
import { inEffect } from '../../node/initial.ts';
import { ItemsNode, type ItemJump } from './items-node.ts';

/** An item's place in its row. */
export interface RowItem {
  readonly box: Box;
  /** From the row's start. */
  readonly along: number;
  /** Undefined for the container's whole breadth. */
  readonly lane: Track | undefined;
  /** How much of the lane's free room goes before the item. */
  readonly share: number;
}

export interface MeasuredRow {
  readonly items: readonly RowItem[];
  readonly length: number;
}

interface RowProps {
  cachedCount?: number;
  contentStartOffset?: number;
  contentEndOffset?: number;
}

/** Items in rows that follow one another, as in List and Grid. The cost does not depend on their number. */
export abstract class RowsNode<Own extends object = object> extends ItemsNode<Own> {
  protected readonly window = new RowWindow();
  private rows = new Map<number, MeasuredRow>();
  private ends = [0, 0];

  abstract get gap(): number;
  protected abstract rowOf(index: number): number;
  /** For the row past the last, the number of items. */
  protected abstract firstItemOf(row: number): number;

  /** The room before the first row and after the last. */
  protected roomAtEnds(_length: number, _count: number, _pitch: (row: number) => number): [number, number] {
    const { contentStartOffset = 0, contentEndOffset = 0 } = this.props as RowProps;
    return [contentStartOffset, contentEndOffset];
  }

  /** Where each row near the viewport starts and ends. */
  get rowExtents(): [start: number, end: number][] {
    const { edges } = this.window;
    return edges.slice(1).map((edge, at) => [edges[at], edge - this.gap]);
  }

  /** Measures the rows near a viewport of `length`, and sets `box.shown` and `contentLength`. */
  protected measureRows(
    length: number,
    measureRow: (row: number) => MeasuredRow,
    jump: ItemJump | undefined,
  ): void {
    const { box, window, gap, items } = this;
    const { cachedCount } = inEffect(this);
    const rows = (this.rows = new Map<number, MeasuredRow>());
    const pitch = (row: number): number => {
      const measured = rows.get(row) ?? measureRow(row);
      rows.set(row, measured);
      // As on a device, a row of items with Visibility.None keeps its gap.
      return measured.length + gap;
    };
    const count = items.count === 0 ? 0 : this.rowOf(items.count - 1) + 1;
    const [before, after] = (this.ends = this.roomAtEnds(length, count, pitch));
    // The middle is the viewport's own, whatever room there is at the ends.
    const extra = (jump?.extra ?? 0) - (jump?.share === 0.5 ? after / 2 : 0);
    this.offset = window.update(
      { count, pitch },
      {
        length,
        overscan: cachedCount === 0 ? 0 : length / 2,
        spare: cachedCount,
        before,
        after: after - gap,
      },
      this.pendingOffset,
      jump && length < Infinity ? { ...jump, extra, row: this.rowOf(Math.max(0, jump.index)) } : undefined,
    );
    this.contentLength = Math.max(0, window.total);
    const shown: Box[] = [];
    for (let row = window.first; row < window.end; row++)
      for (const item of rows.get(row)?.items ?? []) shown.push(item.box);
    box.shown = shown;
  }

  place(box: Box): void {
    const { window } = this;
    const cross = across(this.axis);
    for (let row = window.first; row < window.end; row++) {
      for (const { box: item, along, lane, share } of this.rows.get(row)?.items ?? []) {
        const free = (lane?.length ?? box.inner(cross)) - item.outer(cross);
        this.placeItem(item, window.startOf(row) + along, (lane?.start ?? 0) + free * share);
      }
    }
    this.finishLayout(this.firstItemOf(window.first), this.firstItemOf(window.end));
  }

  override get origin(): number {
    return (this.props as RowProps).contentStartOffset ?? this.ends[0];
  }

  /** Whether a device would have laid the item out: it is in view, or within `cachedCount` rows of that. */
  isInReach(item: Box): boolean {
    const { cachedCount } = inEffect(this);
    const [first, last] = this.visibleRange().map((index) => this.rowOf(index));
    const [row] = [...this.rows].find(([, { items }]) => items.some(({ box }) => box === item)) ?? [NaN];
    return row >= first - cachedCount && row <= last + cachedCount;
  }

  extentOf(index: number): [number, number] {
    const row = this.rowOf(index);
    return [this.window.startOf(row), this.window.startOf(row + 1) - this.gap];
  }

  protected visibleRange(): number[] {
    const { window, offset, viewportLength } = this;
    return [
      this.firstItemOf(window.rowAt(offset + this.gap + 0.5)),
      this.firstItemOf(window.rowAt(offset + viewportLength - 0.5) + 1) - 1,
      this.firstItemOf(window.rowAt(offset + viewportLength / 2)),
    ];
  }
}
