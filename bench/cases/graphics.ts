import type { Timing } from '../apps/render-nodes.ts';
import type { Lab } from '../harness/lab.ts';
import { meanRatio, summariseEach, type Result } from '../harness/results.ts';

export async function renderNodes(lab: Lab): Promise<Result> {
  const { page } = await lab.open('render-nodes.ts');
  const table = { frame: summariseEach((await page.evaluate('runBenchmark()')) as Timing, Number) };
  return {
    title: '10,000 moving rectangles (ms of script)',
    table,
    ratios: [{ name: 'RenderNodes to sprites', value: meanRatio(table, 'nodes', 'sprites'), target: 1.25 }],
  };
}
