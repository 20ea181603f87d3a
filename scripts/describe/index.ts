// `npm run describe` writes custom-elements.json and docs/reference.md. With --check, a stale reference is an error.
import { readFileSync, writeFileSync } from 'node:fs';
import * as runtime from '../../src/index.ts';
import { readDeclarations } from './declarations.ts';
import { manifest } from './manifest.ts';
import { reference } from './reference.ts';

const isBuiltIn = (name: string): boolean =>
  Object.hasOwn(Object(runtime[name as keyof typeof runtime]), 'nodeType');
const names = Object.keys(runtime);
const declarations = readDeclarations(names.filter(isBuiltIn));
const page = reference(
  declarations,
  names.filter((name) => !isBuiltIn(name)),
);

writeFileSync('custom-elements.json', JSON.stringify(manifest(declarations)));
if (process.argv.includes('--check')) {
  if (readFileSync('docs/reference.md', 'utf8') !== page) {
    console.error('docs/reference.md is out of date. Run `npm run describe`, and commit it.');
    process.exit(1);
  }
} else if (!process.argv.includes('--manifest')) writeFileSync('docs/reference.md', page);
