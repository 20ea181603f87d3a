import type { Box } from '../../layout/box.ts';
import { across, unbounded, within, withLimits, type Constraint, type Dim } from '../../layout/constraint.ts';
import { equalTracks, type Track } from '../../layout/tracks.ts';
import type { Items } from '../../node/items.ts';
import { parseNonNegative, parseNonNegativeVp, toVp, type Extent } from '../../values/length.ts';
import { either, fields, orElse, several } from '../../values/takes.ts';
import { itemBox } from './items-node.ts';
import type { MeasuredRow, RowItem } from './rows-node.ts';

export interface Lanes {
  readonly count: number;
  /** With a least breadth, as many lanes as fit. */
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly gutter: Extent;
}

const range = fields({ minLength: parseNonNegativeVp, maxLength: parseNonNegativeVp });
const count = (lanes: number | undefined): number | undefined =>
  typeof lanes === 'number' && lanes >= 1 ? Math.min(1000, Math.trunc(lanes)) : undefined;

export const parseLanes = several(
  [either(count, range), orElse(parseNonNegative, 0)],
  (lanes = 1, gutter): Lanes =>
    typeof lanes === 'number'
      ? { count: lanes, min: undefined, max: undefined, gutter }
      : { count: 1, min: lanes.minLength || undefined, max: lanes.maxLength || undefined, gutter },
);

/** How a List, or a group in one, sets items side by side. */
export class LaneLayout {
  readonly count: number;
  private readonly tracks: readonly (Track | undefined)[];
  private readonly constraint: Constraint;

  /** `share` says where an item sits in its lane. */
  constructor(
    lanes: Lanes | undefined,
    private readonly axis: Dim,
    inner: Constraint,
    breadth: number,
    private readonly share: number,
  ) {
    this.constraint = unbounded(inner, axis);
    this.tracks = [undefined];
    if (lanes && breadth < Infinity) {
      const { min, max = Infinity } = lanes;
      const gutter = toVp(lanes.gutter, breadth);
      const count = min
        ? Math.min(1000, Math.max(1, Math.floor((breadth + gutter) / (min + gutter))))
        : lanes.count;
      const length = Math.max(0, (breadth + gutter) / count - gutter);
      this.tracks = equalTracks(count, length, gutter);
      this.constraint = withLimits(this.constraint, across(axis), within(Math.min(max, length)));
    }
    this.count = this.tracks.length;
  }

  measureRow(parent: Box, items: Items, row: number): MeasuredRow {
    const placed: RowItem[] = [];
    let length = 0;
    this.tracks.forEach((lane, at) => {
      const index = row * this.count + at;
      const box = index < items.count ? itemBox(items, index, parent) : undefined;
      if (!box) return;
      box.measure(this.constraint, parent);
      length = Math.max(length, box.outer(this.axis));
      placed.push({ box, along: 0, lane, share: this.share });
    });
    return { items: placed, length };
  }
}
