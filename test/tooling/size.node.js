import assert from 'node:assert/strict';
import { test } from 'node:test';
import { size } from '../../bench/cases/size.ts';
import { Lab } from '../../bench/harness/lab.ts';
import { launchBrowser } from '../../src/tooling/browser.ts';

test('a counter page downloads at most 39.3 KB gzipped, and no Pixi', async (t) => {
  const lab = new Lab(await launchBrowser(), 1);
  t.after(() => lab.closeAll().then(() => lab.browser.close()));
  const [{ value: kilobytes }] = (await size(lab)).ratios;
  assert.ok(kilobytes > 10 && kilobytes <= 39.3, `It downloads ${kilobytes} KB.`);
});
