// `npm run bench -- [--json] [--samples N] [CASE...]`. docs/performance.md has the method.
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { ensureBrowser } from '../scripts/ensure-browser.ts';
import { launchBrowser } from '../src/tooling/browser.ts';
import { compiling } from './cases/compiling.ts';
import { renderNodes } from './cases/graphics.ts';
import { heap, rows } from './cases/rows.ts';
import { oneChange, physics, scrolling } from './cases/scaling.ts';
import { size } from './cases/size.ts';
import { paragraphs, styledStrings } from './cases/text.ts';
import { Lab } from './harness/lab.ts';
import { format, isMet, type Result } from './harness/results.ts';

const CASES: Record<string, (lab: Lab) => Promise<Result>> = {
  rows,
  scrolling,
  physics,
  'one-change': oneChange,
  paragraphs,
  'styled-strings': styledStrings,
  'render-nodes': renderNodes,
  heap,
  size,
  compiling,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { json: { type: 'boolean' }, samples: { type: 'string', default: '5' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(CASES, name));
if (unknown || !(Number(values.samples) >= 1)) {
  console.error(
    unknown
      ? `There is no case '${unknown}'. Choose from: ${Object.keys(CASES).join(', ')}.`
      : '--samples takes a number from 1.',
  );
  process.exit(2);
}

process.env.CHROME_PATH = await ensureBrowser();
const browser = await launchBrowser();
const lab = new Lab(browser, Number(values.samples));
const machine = `${await browser.version()}, Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
const results: Record<string, Result> = {};
try {
  if (!values.json) console.log(`${machine}\nMedians of ${lab.samples}, ± half the interquartile range.`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) {
    results[name] = await CASES[name](lab);
    await lab.closeAll();
    if (!values.json) console.log(`\n${format(results[name])}`);
  }
} finally {
  await lab.closeAll();
  await browser.close();
}
if (values.json) console.log(JSON.stringify({ machine, samples: lab.samples, results }, null, 2));
if (!Object.values(results).every(({ ratios }) => ratios.every(isMet))) process.exitCode = 1;
