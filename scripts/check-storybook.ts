// `npm run check-storybook` builds Storybook and uses it in Chromium. It fails on a console error or warning,
// a serious axe-core finding, an element with no story, a dead control or a playground that does not work.
//   --no-build     checks the last build
//   --only TEXT    checks only the stories whose id contains TEXT
//   --shots DIR    saves a screenshot of each
import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { launch } from 'puppeteer-core';
import { preview } from 'vite';
import { chromiumArguments } from '../src/tooling/chromium.ts';
import { elementNames } from './browser/tags.ts';
import { ensureBrowser } from './ensure-browser.ts';
import { checkPlayground } from './storybook/playground.ts';
import { StoryPage } from './storybook/story-page.ts';

const OUTPUT = 'storybook-static';
const { values: options } = parseArgs({
  options: { 'no-build': { type: 'boolean' }, only: { type: 'string' }, shots: { type: 'string' } },
});

if (!options['no-build']) execSync('npx storybook build --disable-telemetry --quiet', { stdio: 'inherit' });
if (options.shots) mkdirSync(options.shots, { recursive: true });

const { entries } = JSON.parse(readFileSync(`${OUTPUT}/index.json`, 'utf8')) as { entries: object };
const ids = Object.keys(entries).filter((id) => id.includes(options.only ?? ''));
if (ids.length === 0) throw new Error(`No story's id contains '${options.only}'.`);
const unseen = new Set(elementNames().map((name) => `ark-${name}`));

// With no CORS headers and under a path, as on a plain static host.
const server = await preview({
  configFile: false,
  base: '/storybook/',
  build: { outDir: OUTPUT },
  preview: { host: '127.0.0.1', port: 0, cors: false },
});
const browser = await launch({ executablePath: await ensureBrowser(), args: chromiumArguments() });
let failures = 0;

function fail(place: string, problem: string): void {
  failures++;
  console.error(`${place}: ${problem}`);
}

try {
  const page = await StoryPage.open(browser, server.resolvedUrls?.local[0] as string, ids[0]);

  async function check(place: string, steps: () => Promise<void>): Promise<void> {
    await steps().catch((error: Error) => fail(place, error.message));
    for (const problem of page.problems.splice(0)) fail(place, problem);
  }

  for (const theme of ['light', 'dark']) {
    await page.setTheme(theme);
    for (const id of ids) {
      await check(`${id} (${theme})`, async () => {
        const element = await page.show(id);
        await page.audit();
        if (options.shots) await page.tab.screenshot({ path: `${options.shots}/${theme}-${id}.png` });
        if (id.startsWith('arkts-overlays--')) await page.auditOverlays();
        else if (id.startsWith('arkts-')) await page.operate();
        if (element && unseen.delete(element)) await page.checkControls(element);
      });
    }
  }
  if (!options.only) for (const tag of unseen) fail(tag, 'It has no story. Add one in stories/elements.');
  if (ids.includes('playground--playground')) await check('playground', () => checkPlayground(page));
} finally {
  await browser.close();
  await server.close();
}

console.log(`${ids.length} stories, light and dark: ${failures} problems.`);
process.exitCode = failures > 0 ? 1 : 0;
