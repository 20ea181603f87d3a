import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { create } from '../../src/tooling/create.ts';
import { readTarget } from '../../src/tooling/target.ts';
import { ararat, folderWith } from './support.js';

// `npm run check-package` installs and builds each starter, and runs its test.
test('create writes each starter under a name that npm takes, and depends on this copy', () => {
  const parent = folderWith({});
  mkdirSync(join(parent, '应用'));
  for (const [folder, template, name, kind] of [
    ['new/My App!', 'typescript', 'my-app', 'html'],
    ['应用', 'arkts', 'app', 'project'],
    ['Ararat', 'html', 'app', 'html'],
  ]) {
    create(join(parent, folder), template);
    const manifest = JSON.parse(readFileSync(join(parent, folder, 'package.json'), 'utf8'));
    assert.equal(manifest.name, name);
    assert.equal(manifest.dependencies.ararat, `file:${process.cwd()}`);
    assert.ok(manifest.scripts.dev && manifest.scripts.build && manifest.scripts.test);
    assert.equal(readTarget(join(parent, folder)).kind, kind);
  }
});

test('create refuses a folder that is not empty, a file and an unknown template', async () => {
  const parent = folderWith({ 'used/.env': 'kept', file: '' });
  const refused = await ararat(parent, 'create', 'used');
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /used is not empty\. Nothing was written/);
  assert.deepEqual(readdirSync(join(parent, 'used')), ['.env']);
  assert.throws(() => create(join(parent, 'file'), 'html'), /is a file/);
  const unknown = await ararat(parent, 'create', 'new', '--template', 'vue');
  assert.equal(unknown.status, 2);
  assert.match(unknown.stderr, /typescript, arkts or html, not 'vue'/);
});
