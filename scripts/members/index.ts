/** Works out which of the SDK's members Ararat lacks. It runs before the other generators, since they load the runtime, which imports the result. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const at = (path: string): URL => new URL(`../../${path}`, import.meta.url);
const read = (path: string): string => (existsSync(at(path)) ? readFileSync(at(path), 'utf8') : '');

const FOR_RUNTIME = 'src/sdk/missing.generated.ts';
const FOR_COMPILER = 'src/compiler/members.generated.ts';
const STAMP = '.cache/members';

/** Of all that the result depends on, and of the result. Reading the types takes seconds, and every script starts here. */
function fingerprint(): string {
  const inputs = ['src', 'scripts/members']
    .flatMap((folder) => readdirSync(at(folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((path) => /(?<!\.generated)\.(ts|txt)$/.test(path));
  const hash = createHash('sha1');
  for (const path of [...inputs.sort(), FOR_RUNTIME, FOR_COMPILER]) hash.update(path + read(path));
  return hash.digest('hex');
}

function write(path: string, body: string): void {
  const text = `// Written by scripts/members/index.ts from src/sdk/members.txt. Do not edit.\n${body}`;
  // An untouched file keeps watchers and build caches quiet.
  if (read(path) !== text) writeFileSync(at(path), text);
}

if (read(STAMP) !== fingerprint()) {
  const implemented = (await import('./implemented.ts')).findImplemented();
  write(FOR_RUNTIME, (await import('./for-runtime.ts')).runtimeText(implemented));
  write(FOR_COMPILER, (await import('./for-compiler.ts')).compilerText(implemented));
  mkdirSync(at('.cache'), { recursive: true });
  writeFileSync(at(STAMP), fingerprint());
}
