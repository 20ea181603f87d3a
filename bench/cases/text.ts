import assert from 'node:assert/strict';
import { byId, type Lab } from '../harness/lab.ts';
import { meanRatio, summarise, summariseEach, type Result } from '../harness/results.ts';
import type { Timing } from '../apps/styled-string.ts';

export async function paragraphs(lab: Lab): Promise<Result> {
  const subjects = { Ararat: await lab.open('Paragraphs.ets'), CSS: await lab.open('paragraphs-css.ts') };
  const samples = await lab.interleave(subjects, async (subject) => {
    await subject.click(byId('clear'));
    const { total } = await subject.timeClick(byId('create'));
    const lines = await subject.page.$$eval('main p,.ark-viewport .ark-text', (all) =>
      all.map((text) => Math.round(text.clientHeight / 18.75)),
    );
    assert.equal(lines.length, 1000);
    return { total, lines: lines.reduce((sum, count) => sum + count) };
  });
  // Both pages show the same words in each round, so they must wrap them to all but the same number of lines.
  samples.Ararat.forEach(({ lines }, round) =>
    assert.ok(Math.abs(lines / samples.CSS[round].lines - 1) < 0.02, 'The line counts differ.'),
  );
  const table = { create: summariseEach(samples, ({ total }) => total) };
  return {
    title: '1,000 wrapped paragraphs (ms)',
    table,
    ratios: [{ name: 'Ararat to CSS', value: meanRatio(table, 'Ararat', 'CSS'), target: 2 }],
  };
}

export async function styledStrings(lab: Lab): Promise<Result> {
  const { page } = await lab.open('styled-string.ts');
  const timings = (await page.evaluate(`runBenchmark(${lab.samples})`)) as Timing[];
  const table = Object.fromEntries(
    timings.map(({ name, small, large }) => [name, { '1x': summarise(small), '10x': summarise(large) }]),
  );
  const ratios = Object.entries(table).map(([name, row]) => ({
    name,
    value: meanRatio({ row }, '10x', '1x'),
    target: 15,
  }));
  return { title: 'A styled string with ten times the text and spans (ms)', table, ratios };
}
