import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile, formatDiagnostic } from '../../src/compiler/index.ts';

/** Compiles modules that need no runtime, keyed by name, and imports the one called `main`. */
export async function runModules(sources) {
  const folder = mkdtempSync(join(tmpdir(), 'ararat-compiler-'));
  try {
    for (const [name, source] of Object.entries(sources)) {
      const { code, diagnostics } = compile(source, { resolveImport: (id) => ({ id: `${id}.mjs` }) });
      assert.deepEqual(diagnostics.map(formatDiagnostic), []);
      writeFileSync(join(folder, `${name}.mjs`), code);
    }
    return await import(pathToFileURL(join(folder, 'main.mjs')).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
