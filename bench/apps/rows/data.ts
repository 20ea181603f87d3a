export interface RowData {
  readonly id: number;
  readonly label: string;
}

const MOODS = [
  'calm',
  'bright',
  'quiet',
  'bold',
  'gentle',
  'swift',
  'plain',
  'tidy',
  'eager',
  'humble',
  'merry',
];
const COLOURS = ['amber', 'teal', 'crimson', 'olive', 'violet', 'ivory', 'indigo'];
const THINGS = [
  'kettle',
  'lantern',
  'bridge',
  'garden',
  'compass',
  'window',
  'ladder',
  'harbour',
  'pencil',
  'meadow',
  'anchor',
  'violin',
  'basket',
];

export const ACTIONS = ['create', 'create-many', 'append', 'update', 'swap', 'clear'] as const;
export type Action = (typeof ACTIONS)[number];

/** Follows from the id, so that the runner knows what every row should say. */
export function labelOf(id: number): string {
  return `${MOODS[id % MOODS.length]} ${COLOURS[id % COLOURS.length]} ${THINGS[id % THINGS.length]}`;
}

let nextId = 1;

export function makeRows(count: number): RowData[] {
  return Array.from({ length: count }, () => ({ id: nextId, label: labelOf(nextId++) }));
}

/** What an action makes of a list that is never changed in place, as React and Lit want it. */
export function reduce(rows: readonly RowData[], action: Action): readonly RowData[] {
  switch (action) {
    case 'create':
      return makeRows(1000);
    case 'create-many':
      return makeRows(10_000);
    case 'append':
      return [...rows, ...makeRows(1000)];
    case 'update':
      return rows.map((row, index) => (index % 10 === 0 ? { ...row, label: `${row.label} !!!` } : row));
    case 'swap':
      return rows.with(1, rows[998]).with(998, rows[1]);
    case 'clear':
      return [];
  }
}
