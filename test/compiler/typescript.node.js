// ArkTS without UI is TypeScript, so tsc, with ArkTS's settings, says what each program must give.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';
import { programs } from './programs.js';
import { runModules } from './run.js';

const compilerOptions = { target: 'ES2022', module: 'ES2022', useDefineForClassFields: false };

for (const [name, source] of Object.entries(programs)) {
  test(`${name} behave as under tsc`, async () => {
    const { outputText } = ts.transpileModule(source, { compilerOptions });
    const expected = await import(`data:text/javascript,${encodeURIComponent(outputText)}`);
    assert.deepEqual((await runModules({ main: source })).default, expected.default);
  });
}
