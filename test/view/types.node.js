import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import ts from 'typescript';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

for (const experimentalDecorators of [false, true]) {
  test(`the class form, props and routes type-check with ${experimentalDecorators ? 'legacy' : 'standard'} decorators`, () => {
    const { config } = ts.readConfigFile(path('../../tsconfig.json'), ts.sys.readFile);
    const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, path('../..'));
    const samples = [
      'fixtures/class-form.ts',
      'fixtures/props.ts',
      '../tooling/fixtures/routed/routes.ts',
    ].map(path);
    const program = ts.createProgram(samples, { ...options, noEmit: true, experimentalDecorators });
    const found = samples.flatMap((sample) => program.getSemanticDiagnostics(program.getSourceFile(sample)));
    const errors = found.map(({ file, start, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `${file.fileName}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
    assert.deepEqual(errors, []);
  });
}

test('a bundle that uses only V1 holds nothing of V2', () => {
  const contents = `
    export { Observed, AppStorage } from './state/public.ts';
    export { View, Component, State, Prop, Link, Watch, Builder, If, ForEach } from './view/public.ts';
    export { call, decorate } from './view/internal.ts';`;
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: path('../../src') },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const used = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file);
  assert.ok(used.some((file) => file.endsWith('fields/v1.ts')));
  assert.deepEqual(
    used.filter((file) => /(state|view)\/(.*v2|monitor|repeat|reuse|ui-utils|lazy)/.test(file)),
    [],
  );
});
