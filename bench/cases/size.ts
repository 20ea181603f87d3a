import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import type { Lab } from '../harness/lab.ts';
import type { Result } from '../harness/results.ts';

/** Counts what the browser really asks for, from loading through a click. */
export async function size(lab: Lab): Promise<Result> {
  const bodies: Promise<Uint8Array>[] = [];
  const subject = await lab.open('Counter.ets', '', (page) => {
    page.on('response', (response) => response.url().startsWith('http') && bodies.push(response.content()));
  });
  await subject.page.locator('button').click();
  await subject.page.waitForSelector('::-p-text(Count 1)', { visible: true });
  const files = await Promise.all(bodies);
  assert.ok(!files.some((file) => /pixi/i.test(Buffer.from(file).toString())), 'The counter downloads Pixi.');
  const bytes = files.reduce((sum, file) => sum + gzipSync(file).length, 0);
  return {
    title: 'All that a counter page downloads',
    table: {},
    ratios: [{ name: 'gzipped', value: bytes / 1000, target: 39.3, unit: ' KB' }],
  };
}
