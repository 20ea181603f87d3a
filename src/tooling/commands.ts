// Each command loads what it needs when it runs, so that --help and usage errors are instant.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { usageError, type Command, type Flags } from './arguments.ts';
import { Failure } from './failure.ts';
import { ownFile } from './files.ts';
import type { Site, SiteOptions } from './site.ts';

const DEFAULT_PORT = 5173;

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** Prints the diagnostics. Undefined when one of them is an error. */
async function buildAndReport(target: string, options: SiteOptions): Promise<Site | undefined> {
  const { buildSite } = await import('./site.ts');
  const { formatAll, isError } = await import('./diagnostics.ts');
  const site = await buildSite(target, options);
  if (site.diagnostics.length > 0) console.error(`${formatAll(site.diagnostics)}\n`);
  const errors = site.diagnostics.filter(isError).length;
  if (errors > 0) console.error(`${count(errors, 'error')}. Nothing was written.`);
  return errors > 0 ? undefined : site;
}

async function create(folder: string, { template = 'typescript' }: Flags): Promise<number> {
  (await import('./create.ts')).create(folder, template);
  console.log(
    `Wrote the ${template} starter to ${folder}. In that folder, run:\n\n  npm install\n  npm run dev`,
  );
  return 0;
}

async function dev(target: string, flags: Flags): Promise<number> {
  const { startDev } = await import('./dev.ts');
  const preload = flags.touch ? [ownFile('src/tooling/client/finger')] : [];
  const start = (port: number) =>
    startDev(target, { ...flags, port, preload, log: (text) => console.log(`${text}\n`) });
  const server = await start(flags.port ?? DEFAULT_PORT).catch((error: unknown) => {
    if (flags.port === undefined && error instanceof Failure && error.code === 'EADDRINUSE') return start(0);
    throw error;
  });
  console.log(`Serving ${target} at ${server.url}`);
  return 0;
}

async function build(target: string, flags: Flags): Promise<number> {
  if (!flags.out) throw usageError("'build' needs --out DIR.", 'build');
  const site = await buildAndReport(target, flags);
  if (!site) return 1;
  (await import('./site.ts')).writeSite(site, flags.out);
  console.log(`Wrote ${count(site.files.size, 'file')} to ${flags.out}`);
  if (site.hasRoutes && !flags.base)
    console.log(
      'For deep links in history mode, build with --base / or the path that the app is served under.',
    );
  return 0;
}

async function shot(target: string, flags: Flags): Promise<number> {
  const { out, size = { width: 360, height: 780 }, density = 1, dark, locale, wait } = flags;
  if (!out || !/\.png$/i.test(out)) throw usageError("'shot' needs --out FILE.png.", 'shot');
  const site = await buildAndReport(target, { ...flags, inspect: true });
  if (!site) return 1;
  const [{ takeShot }, { describeProblem }] = await Promise.all([import('./shot.ts'), import('./stack.ts')]);
  const { png, problems } = await takeShot(site, { ...size, density, dark, locale }, wait);
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, png);
  for (const text of new Set(problems.map((problem) => describeProblem(problem, site))))
    console.error(`${text}\n`);
  console.log(`Wrote ${out}`);
  return problems.some(({ severity }) => severity === 'error') ? 1 : 0;
}

async function check(target: string, flags: Flags): Promise<number> {
  const { buildSite } = await import('./site.ts');
  const { formatAll, isError } = await import('./diagnostics.ts');
  const { diagnostics } = await buildSite(target, flags);
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  const unsupported = [...new Set(diagnostics.flatMap(({ api }) => api ?? []))].sort();
  if (flags.json) {
    console.log(JSON.stringify({ errors, warnings, unsupported, diagnostics }, null, 2));
  } else {
    if (diagnostics.length > 0) console.log(`${formatAll(diagnostics)}\n`);
    if (unsupported.length > 0) console.log(`Unsupported: ${unsupported.join(', ')}`);
    console.log(`${count(errors, 'error')}, ${count(warnings, 'warning')}`);
  }
  return errors > 0 ? 1 : 0;
}

export const COMMANDS: Readonly<Record<string, Command>> = {
  create: {
    usage: 'create DIR',
    summary: 'Write a new project, with scripts and a browser test',
    flags: ['template'],
    run: create,
  },
  dev: {
    usage: 'dev TARGET',
    summary: 'Serve it, swap in each save and show errors at their line',
    flags: ['port', 'host', 'page', 'urls', 'native', 'mock', 'mock-config', 'touch'],
    run: dev,
  },
  build: {
    usage: 'build TARGET --out DIR',
    summary: 'Write a static site that works under any URL path',
    flags: ['out', 'page', 'urls', 'base', 'native', 'mock', 'mock-config'],
    run: build,
  },
  shot: {
    usage: 'shot TARGET --out FILE.png',
    summary: 'Take a screenshot in a headless browser',
    flags: ['out', 'size', 'density', 'dark', 'locale', 'wait', 'page', 'native', 'mock', 'mock-config'],
    run: shot,
  },
  check: {
    usage: 'check TARGET',
    summary: 'List errors and the unsupported APIs in use',
    flags: ['json', 'native', 'mock', 'mock-config'],
    run: check,
  },
  test: {
    usage: 'test PROJECT',
    summary: "Run a project's Hypium tests in a headless browser",
    flags: [
      'filter',
      'shard',
      'timeout',
      'real-time',
      'junit',
      'report',
      'screenshots',
      'verbose',
      'size',
      'density',
      'dark',
      'locale',
      'native',
      'mock',
      'mock-config',
    ],
    run: async (target, flags) => (await import('./test-runner/command.ts')).test(target, flags),
  },
};
