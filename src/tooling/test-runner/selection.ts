import type { TestName } from '../../platform/testing/host.ts';

export interface Selection {
  /** Part of the full name of each test to run, in any case. */
  readonly filter?: string;
  /** `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
}

export const fullName = ({ suites, name }: TestName): string => [...suites, name].join(' > ');

/** The indexes of the tests to run. A suite stays in one shard, since its tests may build on each other. */
export function select(tests: readonly TestName[], { filter = '', shard }: Selection): number[] {
  const wanted = [...tests.keys()].filter((index) =>
    fullName(tests[index]).toLowerCase().includes(filter.toLowerCase()),
  );
  if (!shard) return wanted;
  const suiteOf = (index: number): string => tests[index].suites[0] ?? '';
  const suites = [...new Set(wanted.map(suiteOf))];
  return wanted.filter((index) => suites.indexOf(suiteOf(index)) % shard.count === shard.index - 1);
}
