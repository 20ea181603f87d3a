import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../src/tooling/browser.ts';
import { serve } from '../../src/tooling/serve.ts';
import { buildSite } from '../../src/tooling/site.ts';

let browser;
let server;

before(async () => {
  const { files, diagnostics } = await buildSite(
    fileURLToPath(new URL('fixtures/Index.ets', import.meta.url)),
  );
  assert.deepEqual(diagnostics, []);
  server = await serve(() => files);
  // Optimised code lives on the heap too, and grows for thousands of rounds.
  browser = await launchBrowser(['--js-flags=--jitless']);
});

after(async () => {
  await browser?.close();
  await server?.close();
});

for (const [kind, title] of Object.entries({
  mount: 'mount and unmount',
  route: 'page push and pop',
  move: 'node moves',
})) {
  test(`1,000 rounds of ${title} leave heap, nodes, listeners and subscriptions flat`, async (t) => {
    const page = await browser.newPage();
    const session = await page.createCDPSession();
    const errors = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (entry) => entry.type() === 'error' && errors.push(entry.text()));
    // Frames come as fast as they can, or a thousand of them would take most of a minute.
    await page.evaluateOnNewDocument(() => {
      const { port1, port2 } = new MessageChannel();
      const waiting = [];
      port1.onmessage = () => waiting.shift()(performance.now());
      window.requestAnimationFrame = (callback) => port2.postMessage(waiting.push(callback));
    });
    // Or each round would wait for the pages to slide.
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await page.goto(server.url);

    async function measureAfter(count) {
      await page.evaluate(
        async (name, rounds) => {
          for (let round = 0; round < rounds; round++) await window.rounds[name](round);
          await window.settled();
        },
        kind,
        count,
      );
      // A screenshot takes a real frame, in which the browser lets go of what it last drew.
      await page.screenshot();
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      const { Nodes, JSEventListeners, JSHeapUsedSize } = await page.metrics();
      return {
        heap: JSHeapUsedSize,
        counts: [Nodes, JSEventListeners, await page.evaluate('watchers.count')],
      };
    }

    // The first rounds fill caches and compile code.
    const warm = await measureAfter(400);
    const worn = await measureAfter(1000);
    await page.close();
    t.diagnostic(
      `heap ${warm.heap} to ${worn.heap} bytes; nodes, listeners, subscriptions ${warm.counts} to ${worn.counts}`,
    );
    assert.deepEqual(errors, []);
    assert.deepEqual(worn.counts, warm.counts);
    // Even a single closure that is kept for each round would show.
    assert.ok(worn.heap - warm.heap < 24_000, `The heap grew by ${worn.heap - warm.heap} bytes.`);
  });
}
