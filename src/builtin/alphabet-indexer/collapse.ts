/** A square of the bar. With several letters it shows as a dot, and a finger goes through them. */
export interface Cell {
  readonly first: number;
  readonly count: number;
}

/** Up to this many letters always show in full. */
const FEW = 9;

/** The cells for `letters` in a bar that has room for `room` of them. A leading '#' keeps its own. */
export function cellsFor(letters: readonly string[], room: number): Cell[] {
  const own = (first: number): Cell => ({ first, count: 1 });
  const start = letters[0] === '#' ? 1 : 0;
  const count = letters.length - start;
  if (letters.length <= room || count <= FEW) return letters.map((_, index) => own(index));
  // Letters and dots take turns, in 13 cells or else in 9.
  const dots = count > 13 && room >= 13 + start ? 6 : 4;
  const cells = start ? [own(0), own(1)] : [own(0)];
  for (let dot = 1, last = start; dot <= dots; dot++) {
    const next = start + Math.round((dot * (count - 1)) / dots);
    cells.push({ first: last + 1, count: next - last - 1 }, own(next));
    last = next;
  }
  return cells;
}
