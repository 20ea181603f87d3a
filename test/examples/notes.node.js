import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { ararat, click, folderWith, host, open, shows } from '../tooling/support.js';

const notes = fileURLToPath(new URL('../../examples/notes', import.meta.url));

test('the notes app passes its Hypium tests', async () => {
  const { status, stdout, stderr } = await ararat(notes, 'test', '.');
  assert.equal(status, 0, stdout + stderr);
  assert.match(stdout, /8 passed, 0 failed/);
});

test("a note that is written in the built app survives the browser's Back button and a reload", async () => {
  const site = folderWith({});
  const { status, stderr } = await ararat(notes, 'build', '.', '--out', site);
  assert.deepEqual([status, stderr], [0, '']);
  const page = await open(await host(site));
  await shows(page, '4 notes');
  await click(page, 'add');
  await click(page, 'title');
  await page.keyboard.type('Water the fig');
  await page.goBack();
  await shows(page, '5 notes');
  await page.reload();
  await shows(page, 'Water the fig');
  assert.deepEqual(page.logs, []);
});
