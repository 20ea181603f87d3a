/** Ten times the text and spans may cost at most 15 times as much, to build by appending and to show. */
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser, newPage } from '../src/tooling/browser.ts';
import type { Timing } from './styled-string.page.ts';

const LIMIT = 15;

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('styled-string.page.ts', import.meta.url))],
  bundle: true,
  globalName: 'bench',
  write: false,
});
const browser = await launchBrowser();
try {
  const page = await newPage(browser, { width: 800, height: 600, density: 1 });
  await page.addScriptTag({ content: outputFiles[0].text });
  for (const { name, spans, small, large } of (await page.evaluate('bench.run()')) as Timing[]) {
    const ratio = large / small;
    const times = `${spans} spans ${small.toFixed(1)} ms, ${spans * 10} spans ${large.toFixed(1)} ms`;
    console.log(`Styled string, ${name}: ${ratio.toFixed(1)}x, limit ${LIMIT}x (${times})`);
    if (ratio > LIMIT) process.exitCode = 1;
  }
} finally {
  await browser.close();
}
