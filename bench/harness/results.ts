/** The median of some samples, and half the distance between their quartiles. */
export interface Summary {
  readonly median: number;
  readonly spread: number;
}

export interface Ratio {
  readonly name: string;
  readonly value: number;
  /** The most that it should be, where there is a target. */
  readonly target?: number;
  readonly unit?: string;
}

export interface Result {
  readonly title: string;
  /** By row, then by column. */
  readonly table: Record<string, Record<string, Summary>>;
  readonly ratios: Ratio[];
}

export function summarise(samples: readonly number[]): Summary {
  const sorted = samples.toSorted((a, b) => a - b);
  const quantile = (share: number): number => {
    const at = (sorted.length - 1) * share;
    return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
  };
  return { median: quantile(0.5), spread: (quantile(0.75) - quantile(0.25)) / 2 };
}

export function summariseEach<Value>(
  samples: Record<string, Value[]>,
  pick: (value: Value) => number,
): Record<string, Summary> {
  return Object.fromEntries(
    Object.entries(samples).map(([name, values]) => [name, summarise(values.map(pick))]),
  );
}

/** The geometric mean, over a table's rows, of one column divided by another. */
export function meanRatio(table: Result['table'], column: string, against: string): number {
  const logs = Object.values(table).map((row) => Math.log(row[column].median / row[against].median));
  return Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length);
}

export const isMet = ({ value, target = Infinity }: Ratio): boolean => value <= target;

const figure = (value: number): string => value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2);

export function format({ title, table, ratios }: Result): string {
  const columns = Object.keys(Object.values(table)[0] ?? {});
  const cells = Object.entries(table).map(([name, row]) => [
    name,
    ...columns.map(
      (column) => figure(row[column].median) + (row[column].spread ? ` ±${figure(row[column].spread)}` : ''),
    ),
  ]);
  const rows = cells.length > 0 ? [['', ...columns], ...cells] : [];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))))
      .join('   '),
  );
  const verdicts = ratios.map((ratio) => {
    const { name, value, target, unit = 'x' } = ratio;
    return `${name}: ${value.toFixed(2)}${unit}${target === undefined ? '' : ` (target ${target}${unit}, ${isMet(ratio) ? 'met' : 'MISSED'})`}`;
  });
  return [title, ...lines, ...verdicts].join('\n  ');
}
