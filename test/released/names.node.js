// Whatever a release offered is offered for good: its types, entry points, commands and flags.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { Declarations, ENTRIES } from './declared.js';
import { missingFrom, parseList } from './list.js';

const own = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const listOf = (name) => parseList(readFileSync(new URL(name, import.meta.url), 'utf8'));
const released = listOf('package.txt');
const rowsOf = (kind) => released.filter(([[first]]) => first === kind);

test('every released type and member is still declared', () => {
  const files = Object.entries(ENTRIES).map(([name, path]) => [name, own(`${path}.ts`)]);
  const declarations = new Declarations(files.map(([, file]) => file));
  const rows = files.flatMap(([name, file]) => declarations.rowsOf(name, file));
  const declared = new Map(rows.map(([subject, names]) => [subject.join(), names]));

  const list = listOf('types.txt');
  const groups = new Map(
    list.filter(([[first]]) => first.startsWith('...')).map(([[group], names]) => [group, names]),
  );
  const expected = list
    .filter(([[first]]) => !groups.has(first))
    .map(([subject, names]) => [subject, names.flatMap((name) => groups.get(name) ?? name)]);
  assert.deepEqual(
    missingFrom(expected, (subject, name) => declared.get(subject.join())?.includes(name)),
    [],
  );
});

test('the package keeps its entry points', () => {
  const manifest = JSON.parse(readFileSync(own('package.json'), 'utf8'));
  const fields = [...rowsOf('exports'), ...rowsOf('bin')];
  assert.deepEqual(
    missingFrom(fields, ([field], name) => name in manifest[field]),
    [],
  );

  const sourceOf = (target) => own(target.replace(/^\.\/dist\//, '').replace(/\.js$/, '.ts'));
  for (const [name, path] of Object.entries(ENTRIES)) {
    const target = manifest.exports[name.replace('ararat', '.')]?.default;
    if (target) assert.equal(sourceOf(target), own(`${path}.ts`));
  }
  const pattern = manifest.exports['./elements/*'].default;
  assert.deepEqual(
    missingFrom(rowsOf('elements'), (_, name) => existsSync(sourceOf(pattern.replace('*', name)))),
    [],
  );
});

for (const [[, command], flags] of rowsOf('command')) {
  test(`'ararat ${command}' keeps its flags`, () => {
    const args = ['--import', 'tsx', own('src/tooling/cli.ts'), command, '--help'];
    const offered = execFileSync(process.execPath, args, { encoding: 'utf8' }).match(/(?<=^ +)--[\w-]+/gm);
    assert.deepEqual(
      flags.filter((flag) => !offered.includes(flag)),
      [],
    );
  });
}
