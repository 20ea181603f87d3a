import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchBrowser, newPage } from '../../src/tooling/browser.ts';
import { filesUnder } from '../../src/tooling/files.ts';
import { serve } from '../../src/tooling/serve.ts';

const CLI = [
  '--import',
  import.meta.resolve('tsx'),
  fileURLToPath(new URL('../../src/tooling/cli.ts', import.meta.url)),
];
const cleanUps = [];
let browser;

after(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content));
  }
}

/** A folder far from any node_modules, with a space and CJK in its path. Objects are written as JSON. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ararat 应用 ')));
  cleanUps.push(() => rmSync(folder, { recursive: true }));
  write(folder, files);
  return folder;
}

export function ararat(cwd, ...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, [...CLI, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export async function startDev(cwd, target, ...flags) {
  const child = spawn(process.execPath, [...CLI, 'dev', target, '--port', '0', ...flags], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  cleanUps.push(() => (child.kill(), exited));
  let output = '';
  return new Promise((resolve, reject) => {
    exited.then(() => reject(new Error(`ararat dev ended: ${output}`)));
    child.stdout.on('data', (chunk) => {
      const url = /Serving .* at (\S+)\n/.exec((output += chunk))?.[1];
      if (url) resolve(url);
    });
  });
}

/** Serves a built site the strict way: under a path, with no inline script or eval allowed. */
export async function host(site) {
  const files = new Map(
    filesUnder(site).map((path) => [`some/path/${path}`, readFileSync(join(site, path))]),
  );
  const intercept = (_, response) =>
    void response.setHeader('content-security-policy', "default-src 'self' data:");
  const server = await serve(() => files, { intercept, fallback: 'some/path/index.html' });
  cleanUps.push(server.close);
  return `${server.url}some/path/`;
}

/** `page.logs` collects the console, and `page.requests` the URLs asked for. */
export async function open(url, screen = {}) {
  if (!browser) {
    browser = await launchBrowser();
    cleanUps.push(() => browser.close());
  }
  const page = await newPage(browser, { width: 360, height: 640, density: 1, locale: 'en-US', ...screen });
  Object.assign(page, { logs: [], requests: [] });
  page.on('console', (message) => page.logs.push(message.text()));
  page.on('pageerror', (error) => page.logs.push(String(error)));
  page.on('request', (request) => page.requests.push(request.url()));
  // Vite's dev server sends the runtime as hundreds of modules.
  await page.goto(url, { timeout: 120_000 });
  return page;
}

/** Waits until the text is on show. */
export async function shows(page, text) {
  try {
    await page.waitForFunction(
      // A covered page is in sight until it has slid away.
      (wanted) =>
        document.documentElement.innerText.includes(wanted) &&
        !document.querySelector('[data-ark-page][style*=z-index]'),
      { timeout: 20_000 },
      text,
    );
  } catch {
    const actual = await page.evaluate(() => document.documentElement.innerText);
    throw new Error(`Expected '${text}' but the page shows:\n${actual}\nConsole:\n${page.logs.join('\n')}`);
  }
}

export function click(page, id) {
  return page.locator(`body > :not([inert]) [data-ark-id="${id}"]`).click();
}

/** An .ets page whose Column has `content`. */
export function etsPage(content, { members = '', top = '', entry = '@Entry' } = {}) {
  return `${top}\n${entry}\n@Component\nstruct Page {\n${members}\nbuild() {\nColumn() {\n${content}\n}.width('100%').height('100%').id('page')\n}\n}\n`;
}

export const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="red"/></svg>';
