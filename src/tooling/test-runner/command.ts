import { mkdirSync, mkdtempSync, readdirSync, rmdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Flags } from '../arguments.ts';
import { formatAll, isError } from '../diagnostics.ts';
import { Failure } from '../failure.ts';
import { buildSite, type Site } from '../site.ts';
import { describeProblem } from '../stack.ts';
import { progressLine, summarise, toJUnit, toText, type Entry } from './reports.ts';
import { runTests, type Result } from './run.ts';

/** What OpenHarmony's own suites allow. Skipped time costs nothing, so it can be generous. */
const DEFAULT_TIMEOUT_MS = 180_000;

function entryOf({ fault, duration, slept, ...result }: Result, site: Site): Entry {
  const failure = fault && {
    kind: fault.kind,
    message: fault.text,
    detail: describeProblem({ severity: 'error', ...fault }, site).replace(
      /^error at run time\n| error at run time/,
      '',
    ),
  };
  return { ...result, duration: Math.round(duration), slept: Math.round(slept), failure };
}

function save(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

export async function test(target: string, flags: Flags): Promise<number> {
  const start = performance.now();
  const site = await buildSite(target, { ...flags, inspect: true, testing: true });
  const errors = site.diagnostics.filter(isError);
  if (errors.length > 0) console.error(`${formatAll(errors)}\n`);
  if (site.files.size === 0) return 1;

  const { size = { width: 360, height: 780 }, density = 1, dark, locale, filter, shard } = flags;
  // Nothing is written into the project, which may well be the current folder.
  const screenshots = flags.screenshots ?? mkdtempSync(join(tmpdir(), 'ararat-screenshots-'));
  const results = await runTests(site, {
    screen: { ...size, density, dark, locale },
    filter,
    shard,
    screenshots,
    timeout: flags.timeout ?? DEFAULT_TIMEOUT_MS,
    realTime: flags['real-time'] ?? false,
    onResult: (...progress) => console.log(progressLine(...progress)),
    print: console.log,
    onConsole: flags.verbose ? console.log : undefined,
  }).finally(() => flags.screenshots || readdirSync(screenshots).length > 0 || rmdirSync(screenshots));

  const report = summarise(
    results.map((result) => entryOf(result, site)),
    performance.now() - start,
  );
  if (flags.junit) save(flags.junit, toJUnit(report));
  if (flags.report) save(flags.report, `${JSON.stringify(report, null, 2)}\n`);
  console.log(toText(report));
  if (report.passed + report.failed === 0) {
    const remedy = filter || shard ? 'Check --filter and --shard.' : 'Register one with describe and it.';
    throw new Failure('tests_missing', 'No test ran.', remedy);
  }
  return report.failed > 0 ? 1 : 0;
}
