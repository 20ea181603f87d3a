// Writes the lists around the components, from the folders of src/builtin. With `--check` it writes
// nothing, and fails if one is out of date. The files are committed, so that a checkout reads as it is.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFile, namesIn, ownRoot } from '../../src/tooling/files.ts';
import { findComponents } from './components.ts';
import {
  builtInList,
  elementList,
  enumList,
  HEAD,
  modifierList,
  plainElement,
  typeNodeList,
  typeNodeTypes,
} from './texts.ts';
import { writeSymbols } from './symbols.ts';

const textAt = (path: string): string | undefined =>
  isFile(join(ownRoot, path)) ? readFileSync(join(ownRoot, path), 'utf8') : undefined;
const elementPath = (tag: string): string => `components/${tag}/index.ts`;

writeSymbols();

const { folders, components, enums } = await findComponents();
const existing = namesIn(join(ownRoot, 'components')).filter((tag) => textAt(elementPath(tag)) !== undefined);
const handWritten = existing.filter((tag) => !textAt(elementPath(tag))?.startsWith(HEAD));
const plain = components.filter(({ tag }) => !handWritten.includes(tag));
// components/jsx holds types for React, and no element.
const tags = [...handWritten.filter((tag) => tag !== 'jsx'), ...plain.map(({ tag }) => tag)].sort();

const files = new Map([
  ['src/builtin/public.ts', builtInList(folders)],
  ['src/builtin/modifiers.ts', modifierList(components)],
  ['src/builtin/enums.ts', enumList(enums)],
  ['src/type-node/components.ts', typeNodeList(components)],
  ['src/type-node/node-types.ts', typeNodeTypes(components)],
  ['components/index.ts', elementList(tags)],
  ...plain.map((component) => [elementPath(component.tag), plainElement(component)] as const),
]);

/** Prettier is slow to load, so a file is compared without its layout. */
const tokens = (text = ''): string => text.replace(/\s/g, '').replace(/,([}>)])/g, '$1');
const stale = [...files].filter(([path, text]) => tokens(textAt(path)) !== tokens(text));
const orphans = existing
  .map(elementPath)
  .filter((path) => textAt(path)?.startsWith(HEAD) && !files.has(path));

if (process.argv.includes('--check')) {
  const paths = [...stale.map(([path]) => path), ...orphans];
  if (paths.length > 0) {
    console.error(`Out of date: ${paths.join(', ')}. Run \`npm run generate\`, and commit the result.`);
    process.exitCode = 1;
  }
} else {
  for (const path of orphans) rmSync(dirname(join(ownRoot, path)), { recursive: true });
  for (const [path, text] of stale) {
    const { format, resolveConfig } = await import('prettier');
    const filepath = join(ownRoot, path);
    mkdirSync(dirname(filepath), { recursive: true });
    writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
}
