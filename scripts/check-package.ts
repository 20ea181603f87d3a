// `npm run check-package`: installs the package in empty folders, from a tarball and from git, and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Browser, Page } from 'puppeteer-core';
import { launchBrowser } from '../src/tooling/browser.ts';
import { filesUnder } from '../src/tooling/files.ts';
import { serve } from '../src/tooling/serve.ts';
import { ensureBrowser } from './ensure-browser.ts';

const scratch = mkdtempSync(join(tmpdir(), 'ararat-package-'));
const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      shell: process.platform === 'win32',
    });
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string };
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`, { cause: error });
  }
}

/** Serves a folder, opens a page of it, and returns what the page asked for. */
async function visit(
  browser: Browser,
  folder: string,
  path: string,
  use: (page: Page) => Promise<void>,
): Promise<string[]> {
  const names = filesUnder(folder);
  const files = new Map(names.map((name) => [name, readFileSync(join(folder, name))]));
  const server = await serve(() => files);
  const page = await browser.newPage();
  const [problems, fetched]: string[][] = [[], []];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (entry) => /error|warn/.test(entry.type()) && problems.push(entry.text()));
  page.on('request', (request) =>
    fetched.push(String(files.get(request.url().slice(server.url.length)) ?? '')),
  );
  try {
    await page.goto(server.url + path);
    await use(page);
    assert.deepEqual(problems, []);
    return fetched;
  } finally {
    await page.close();
    await server.close();
  }
}

async function counts(page: Page): Promise<void> {
  await page.locator('>>> button').click();
  // `visible` makes Puppeteer look in every frame. Its observer misses a change of text alone.
  await page.waitForSelector('::-p-text(Count 1)', { visible: true });
}

async function check(browser: Browser, name: string, specifier: string): Promise<void> {
  const folder = join(scratch, name);
  cpSync('test/package/fixtures', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  const tools = [
    `vite@${dependencies.vite}`,
    ...['typescript', '@types/react'].map((tool) => `${tool}@${devDependencies[tool]}`),
  ];
  run(folder, 'npm', 'install', '--prefer-offline', specifier, ...tools);

  run(folder, 'npx', 'ararat', 'build', 'Counter.ets', '--out', 'site');
  await visit(browser, join(folder, 'site'), '', counts);

  const checked = run(folder, 'npx', 'tsc', '--noEmit', '--listFiles');
  assert.doesNotMatch(checked, /pixi\.js/, "An app that draws nothing got Pixi's types.");
  run(folder, 'npx', 'tsc', '--noEmit', '--strict', '--skipLibCheck', '--ignoreConfig', 'stage.ts');
  run(folder, 'npx', 'vite', 'build');
  await visit(browser, join(folder, 'dist'), '', counts);

  cpSync(join(folder, 'node_modules/ararat/dist/browser'), join(folder, 'plain/browser'), {
    recursive: true,
  });
  const fetched = await visit(browser, join(folder, 'plain'), 'index.html', counts);
  assert.ok(
    !fetched.some((file) => file.includes('PixiJS')),
    'The script-tag page fetched Pixi, which it does not use.',
  );

  run(
    folder,
    'node',
    '--input-type=module',
    '-e',
    ['', '/elements', '/elements/button', '/native', '/compiler', '/testing', '/vite']
      .map((entry) => `await import('ararat${entry}');`)
      .join(''),
  );
  console.log(
    `From ${name}: ararat build, a Vite app that type-checks, the script-tag page, and imports in Node all work.`,
  );
}

/** `installed` is a folder that has the package. */
function checkStarters(installed: string): void {
  for (const template of ['typescript', 'arkts', 'html']) {
    const folder = join(scratch, `${template}-starter`);
    run(installed, 'npx', 'ararat', 'create', folder, '--template', template);
    run(folder, 'npm', 'install', '--prefer-offline');
    run(folder, 'npm', 'run', 'build');
    assert.ok(filesUnder(join(folder, 'dist')).includes('index.html'));
    assert.match(run(folder, 'npm', 'test'), /\bpass 1\b|\b1 passed/);
    console.log(`The ${template} starter installs, builds and passes its test.`);
  }
}

process.env.CHROME_PATH = await ensureBrowser();
const browser = await launchBrowser();
try {
  const tarball = join(
    scratch,
    run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1) as string,
  );
  run('.', 'npx', 'publint', '--strict', tarball);
  run('.', 'npx', 'attw', tarball, '--profile', 'esm-only');
  console.log('publint and attw find nothing.');
  await check(browser, 'tarball', tarball);
  checkStarters(join(scratch, 'tarball'));
  // This installs the last commit, not the working tree.
  if (!process.argv.includes('--skip-git')) await check(browser, 'git', `git+file://${resolve('.')}`);
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
