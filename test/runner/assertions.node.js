import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folderWith } from '../tooling/support.js';
import { projectWith, runIn } from './support.js';

test('assertions are counted, and a test that passes with none is named', async () => {
  const junit = join(folderWith({}), 'junit.xml');
  const project = projectWith(`describe('counted', () => {
    it('two', 0, async () => { expect(1).assertEqual(1); await sleep(5); expect(1).not().assertNull(); });
    it('unfinished', 0, () => { expect(1); });
    it('driver', 0, () => Driver.create().assertComponentExist(ON.text('Hello')));
    it('mock', 0, () => { const kit = new MockKit(); const o = { f() {} }; kit.mockFunc(o, o.f); kit.verify('f', []).never(); });
    xit('skipped', 0, () => {});
  });`);
  const { report, stdout } = await runIn(project, '--junit', junit);
  assert.deepEqual(
    report.tests.map(({ assertions }) => assertions),
    [2, 0, 1, 1, 0],
  );
  assert.deepEqual([report.passed, report.unasserted], [4, 1]);
  assert.match(
    stdout,
    /Passed with no assertion:\n {2}counted > unfinished\n\n.*; 1 passed with no assertion/,
  );
  assert.match(readFileSync(junit, 'utf8'), /<testcase name="two"[^>]* assertions="2"/);
});
