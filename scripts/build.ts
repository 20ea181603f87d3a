// `npm run build`: the package in dist/, with types, and dist/browser for pages with no bundler.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { filesUnder } from '../src/tooling/files.ts';
import { ambientModules } from './ambient-modules.ts';
import { buildForBrowser } from './browser/index.ts';
import { withDeclaredEnums } from './enum-declarations.ts';

function run(...args: string[]): void {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** tsc writes an enum as a statement with a side effect, which no bundler may drop when it is unused. */
function withPureEnums(code: string): string {
  const statement = /^(export )?var (\w+);\n\(function \(\2\) \{\n([^]*?)^\}\)\(\2 \|\| \(\2 = \{\}\)\);/gm;
  return code.replace(statement, '$1const $2 = /* @__PURE__ */ (($2) => {\n$3    return $2;\n})({});');
}

rmSync('dist', { recursive: true, force: true });
run('node_modules/typescript/bin/tsc');
for (const file of filesUnder('dist').filter((path) => path.endsWith('.js'))) {
  writeFileSync(`dist/${file}`, withPureEnums(readFileSync(`dist/${file}`, 'utf8')));
}
for (const file of filesUnder('dist').filter((path) => path.endsWith('.d.ts'))) {
  writeFileSync(`dist/${file}`, withDeclaredEnums(readFileSync(`dist/${file}`, 'utf8')));
}
writeFileSync('dist/src/ambient.d.ts', ambientModules());
for (const entry of ['dist/src/index.d.ts', 'dist/components/index.d.ts']) {
  writeFileSync(entry, `/// <reference path="../src/ambient.d.ts" />\n${readFileSync(entry, 'utf8')}`);
}
chmodSync('dist/src/tooling/cli.js', 0o755);

await buildForBrowser('dist/browser');

run('--import', 'tsx', 'scripts/describe/index.ts', '--manifest');
