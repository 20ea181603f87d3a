/** The rows of a list, for `RowWindow`. Rows are measured only when they are asked for. */
export interface Rows {
  readonly count: number;
  /** The row's length with the gap after it. */
  pitch(index: number): number;
}

/** Where a row should come to rest: `share` is 0 for the viewport's start, and 1 for its end. */
export interface Jump {
  readonly row: number;
  readonly share: number;
  readonly extra: number;
}

export interface Viewport {
  readonly length: number;
  /** How far beyond each end rows are kept, so that fast scrolling shows no gap. */
  readonly overscan: number;
  /** Rows kept beyond the overscan. */
  readonly spare: number;
  /** Room before the first row, and after the last. The last row's gap is taken off `after`. */
  readonly before: number;
  readonly after: number;
}

/**
 * Chooses the rows near the viewport, and where each starts. It keeps one row's place from the last
 * layout and walks outwards from it, so the cost does not depend on the number of rows. Those outside
 * count as average ones, and the error is put right on reaching an end.
 */
export class RowWindow {
  first = 0;
  /** Where each kept row starts, and then where the last one ends. */
  edges: number[] = [0];
  /** The length of the whole list: exact once both ends have been seen. */
  total = 0;
  /** Where each row starts, if the app has said how long the rows are. */
  told: ((row: number) => number) | undefined;
  private average = 0;

  get end(): number {
    return this.first + this.edges.length - 1;
  }

  /** The kept row that covers `position`, or the nearest one. */
  rowAt(position: number): number {
    const after = this.edges.findIndex((edge) => edge > position);
    return Math.max(this.first, Math.min(this.end - 1, after < 0 ? Infinity : this.first + after - 1));
  }

  /** Where a row starts. Outside the window it is an estimate. */
  startOf(row: number): number {
    if (this.told && (row < this.first || row > this.end)) return this.told(row);
    if (row < this.first) return (this.edges[0] * row) / this.first;
    return this.edges[row - this.first] ?? (this.edges.at(-1) as number) + (row - this.end) * this.average;
  }

  /** Lays the window out for a scroll offset or a jump. Returns the offset, corrected where estimates were off. */
  update(rows: Rows, viewport: Viewport, offset: number, jump?: Jump): number {
    if (rows.count === 0) {
      this.first = 0;
      this.edges = [viewport.before];
      this.total = 0;
      return 0;
    }
    const wanted = jump?.row ?? this.anchorFor(offset, viewport, rows.count);
    let row = Math.max(0, Math.min(rows.count - 1, wanted));
    this.average ||= rows.pitch(row);
    let start = this.startOf(row);
    if (jump) {
      const slack = viewport.length - (rows.pitch(row) + viewport.after);
      offset = start - (jump.share > 0 ? slack * jump.share : viewport.before) + jump.extra;
    }
    // Reaching an end shifts the offset, which may bring more rows into view. It settles within a few rounds.
    for (let round = 0; round < 4; round++) {
      const corrected = this.fill(rows, viewport, offset, row, start);
      if (corrected === offset) break;
      offset = corrected;
      row = this.rowAt(offset);
      start = this.startOf(row);
    }
    return offset;
  }

  /** The first visible row, so that a row above it can change size without moving what the user is reading. */
  private anchorFor(offset: number, { length }: Viewport, count: number): number {
    const [start, end] = [this.edges[0], this.edges.at(-1) as number];
    if (offset <= 0 || this.average === 0) return 0;
    if (this.told && (offset < start - length || offset > end + length)) {
      let row = 0;
      for (let step = 2 ** Math.floor(Math.log2(count)); step >= 1; step /= 2) {
        if (this.told(row + step) <= offset) row += step;
      }
      return row;
    }
    if (offset < start - length) return Math.floor((offset / start) * this.first);
    if (offset > end + length) return this.end + Math.floor((offset - end) / this.average);
    return this.rowAt(offset);
  }

  private fill(rows: Rows, viewport: Viewport, offset: number, anchor: number, anchorStart: number): number {
    const { length, overscan, spare, before, after } = viewport;
    const earlier: number[] = [];
    let first = anchor;
    for (let start = anchorStart, extra = spare; first > 0 && (start > offset - overscan || extra-- > 0);) {
      earlier.push((start -= rows.pitch(--first)));
    }
    const edges = [...earlier.reverse(), anchorStart];
    let end = anchor;
    for (let edge = anchorStart, extra = spare; end < rows.count; end++) {
      if (end > anchor && edge >= offset + length + overscan && extra-- <= 0) break;
      edges.push((edge += rows.pitch(end)));
    }

    const mean = ((edges.at(-1) as number) - edges[0]) / (end - first);
    // Blending keeps the scroll bar steady. At the start the window alone counts, as in a fresh layout.
    if (first === 0) this.average = mean;
    else if (first !== this.first) this.average += (mean - this.average) / 10;
    const shift =
      first === 0 ? before - edges[0] : edges[0] <= before ? before + first * this.average - edges[0] : 0;
    this.first = first;
    this.edges = shift === 0 ? edges : edges.map((edge) => edge + shift);
    this.total = this.startOf(rows.count) + after;
    // At the very start the user wants the start, wherever the estimates had put it.
    const moved = offset <= 0 && anchor === 0 ? 0 : offset + shift;
    return Math.max(0, Math.min(moved, this.total - length));
  }
}
