/** A place in a grid. Lines follow one another without end; lanes lie side by side. */
export interface Cell {
  readonly line: number;
  readonly lane: number;
  readonly lines: number;
  readonly lanes: number;
}

/** What an item asks for. With no `line` and `lane` it takes the next free place. */
export type CellRequest = Pick<Cell, 'lines' | 'lanes'> & Partial<Cell>;

/** Hands out the places of a grid in order. It never goes back to fill a gap. */
export class CellPacker {
  private readonly taken = new Set<number>();
  private next = 0;

  constructor(
    private readonly laneCount: number,
    private readonly lineCount = Infinity,
  ) {}

  /** Undefined when the grid is full. With `onlyLane`, it is the next free place that starts in that lane. */
  place(request: CellRequest, onlyLane?: number): Cell | undefined {
    const { laneCount, lineCount } = this;
    const { line = -1, lane = -1 } = request;
    if (line >= 0 && lane >= 0 && line < lineCount && lane < laneCount) {
      const lines = Math.min(request.lines, lineCount - line);
      const wanted = { line, lane, lines, lanes: Math.min(request.lanes, laneCount - lane) };
      if (this.take(wanted)) return wanted;
    }
    for (let at = this.next; at < laneCount * lineCount; at++) {
      const found = Math.floor(at / laneCount);
      const lines = Math.min(request.lines, lineCount - found);
      const cell = {
        line: found,
        lane: at % laneCount,
        lines,
        lanes: Math.min(request.lanes, laneCount - (onlyLane ?? 0)),
      };
      if (cell.lane !== (onlyLane ?? cell.lane)) continue;
      if (cell.lane + cell.lanes > laneCount || !this.take(cell)) continue;
      this.next = at + 1;
      return cell;
    }
    return undefined;
  }

  private take({ line, lane, lines, lanes }: Cell): boolean {
    const places = Array.from(
      { length: lines * lanes },
      (_, at) => (line + Math.floor(at / lanes)) * this.laneCount + lane + (at % lanes),
    );
    if (places.some((place) => this.taken.has(place))) return false;
    for (const place of places) this.taken.add(place);
    return true;
  }
}

/** Lines that no item spans out of, so that they can be measured by themselves, and the items in them. */
export interface Band {
  readonly firstItem: number;
  readonly cells: readonly Cell[];
}

export function bandsOf(cells: readonly Cell[]): Band[] {
  const bands: { firstItem: number; cells: Cell[] }[] = [];
  let end = 0;
  cells.forEach((cell, index) => {
    if (cell.line >= end) bands.push({ firstItem: index, cells: [] });
    bands[bands.length - 1].cells.push(cell);
    end = Math.max(end, cell.line + cell.lines);
  });
  return bands;
}
