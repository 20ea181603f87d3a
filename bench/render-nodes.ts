/** Moving RenderNodes may cost at most 1.25 times the script time of hand-written Pixi sprites. */
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser, newPage } from '../src/tooling/browser.ts';
import type { Timing } from './render-nodes.page.ts';

const LIMIT = 1.25;

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('render-nodes.page.ts', import.meta.url))],
  bundle: true,
  minify: true,
  globalName: 'bench',
  write: false,
});
const browser = await launchBrowser();
try {
  const page = await newPage(browser, { width: 900, height: 500, density: 1 });
  await page.addScriptTag({ content: outputFiles[0].text });
  const { nodes, sprites, count } = (await page.evaluate('bench.run()')) as Timing;
  const ratio = nodes / sprites;
  const times = `RenderNodes ${nodes.toFixed(1)} ms, Pixi sprites ${sprites.toFixed(1)} ms`;
  console.log(`${count} moving RenderNodes: ${ratio.toFixed(2)}x, limit ${LIMIT}x (${times})`);
  if (ratio > LIMIT) process.exitCode = 1;
} finally {
  await browser.close();
}
