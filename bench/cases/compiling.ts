import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { compile } from '../../src/compiler/index.ts';
import type { Lab } from '../harness/lab.ts';
import { meanRatio, summariseEach, type Result } from '../harness/results.ts';

const app = readFileSync(new URL('../../examples/todo/Index.ets', import.meta.url), 'utf8').replace(
  '@Entry',
  '',
);

/** One file with `copies` of the to-do app, each under names of its own. */
function source(copies: number): string {
  const names = /\b(Filter|MUTED|BRAND|nextId|Task|quiet|TaskRow|TodoPage)\b/g;
  return Array.from({ length: copies }, (_, copy) => app.replace(names, `$1_${copy}`)).join('\n');
}

export async function compiling({ samples }: Lab): Promise<Result> {
  const sources = { '1x': source(20), '10x': source(200) };
  const times: Record<string, number[]> = { '1x': [], '10x': [] };
  for (let round = -2; round < samples; round++) {
    for (const [name, text] of Object.entries(sources)) {
      // The small file is compiled ten times, so that both pay for their share of garbage collection.
      const repeats = name === '1x' ? 10 : 1;
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++)
        assert.deepEqual(compile(text, { filename: 'Index.ets' }).diagnostics, []);
      if (round >= 0) times[name].push((performance.now() - start) / repeats);
    }
  }
  const table = { compile: summariseEach(times, Number) };
  const title = `Compiling ${sources['1x'].split('\n').length} lines, and ten times as many (ms)`;
  return { title, table, ratios: [{ name: '10x to 1x', value: meanRatio(table, '10x', '1x'), target: 12 }] };
}
