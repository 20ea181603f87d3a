import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { compile, formatDiagnostic } from '../../src/compiler/index.ts';
import { errors, warnings } from '../../src/compiler/messages.ts';
import { samples } from './samples.js';

const options = {
  resolveImport: (specifier) => (specifier === '@kit.Missing' ? { unsupported: true } : undefined),
  hasResource: (name) => !name.endsWith('.missing'),
};

// UPDATE_SAMPLES=1 rewrites each diagnostics.txt, for the diff to be reviewed.
for (const { name, source, diagnosticsFile } of samples.filter((sample) => sample.diagnosticsFile)) {
  test(name, () => {
    const { code, diagnostics } = compile(source, options);
    const printed = `${diagnostics.map(formatDiagnostic).join('\n\n')}\n`;
    if (process.env.UPDATE_SAMPLES) writeFileSync(diagnosticsFile, printed);
    assert.equal(printed, readFileSync(diagnosticsFile, 'utf8'));
    assert.equal(
      code === '',
      diagnostics.some(({ severity }) => severity === 'error'),
    );
  });
}

test('a warning about an unsupported API carries its name', () => {
  const { source } = samples.find(({ name }) => name === 'unsupported-apis-are-named');
  assert.deepEqual(
    compile(source, options).diagnostics.flatMap(({ api }) => api ?? []),
    ['@kit.Missing.vibrator', '@CustomEnv', 'RemoteWindow', 'Txet', 'Text.fontSzie', 'postCardAction'],
  );
});

test('the manual lists exactly the codes in the catalogue', () => {
  const manual = readFileSync(new URL('../../docs/diagnostics.md', import.meta.url), 'utf8');
  const listed = [...manual.matchAll(/^\| `(\w+_\w+)`/gm)].map(([, code]) => code);
  assert.deepEqual(listed.sort(), Object.keys({ ...errors, ...warnings }).sort());
});
