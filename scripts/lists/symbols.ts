// Cuts Material Design Icons into small modules, so that a page downloads only those around the icons it shows.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isFile, ownRoot } from '../../src/tooling/files.ts';

/** In alphabetical order, which keeps an icon's variants together, and they compress well. */
const ICONS_IN_A_PART = 64;

export function writeSymbols(): void {
  const require = createRequire(import.meta.url);
  const folder = join(ownRoot, 'src/element/symbols');
  const index = join(folder, 'index.generated.ts');
  const { version } = require('@mdi/js/package.json') as { version: string };
  const credit = `Material Design Icons ${version}, by Pictogrammers, under the Apache License 2.0`;
  const head = `// Written by \`npm run generate\` from ${credit}, ${ICONS_IN_A_PART} to a part.\n`;
  if (isFile(index) && readFileSync(index, 'utf8').startsWith(head)) return;

  const icons = Object.entries(require('@mdi/js') as Record<string, string>)
    .filter(([name]) => name.startsWith('mdi'))
    .map(([name, path]) => [name.slice(3).toLowerCase(), path])
    .sort(([a], [b]) => (a < b ? -1 : 1));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const rows: string[] = [];
  for (let at = 0; at < icons.length; at += ICONS_IN_A_PART) {
    const part = Object.fromEntries(icons.slice(at, at + ICONS_IN_A_PART));
    const file = `icons-${rows.length}.generated.ts`;
    const code = `export const icons: Record<string, string> = ${JSON.stringify(part)};`;
    writeFileSync(join(folder, file), `/*! ${credit} */\n${code}\n`);
    rows.push(`  ['${icons[at][0]}', () => import('./${file}')],\n`);
  }
  const type = '[first: string, load: () => Promise<{ icons: Record<string, string> }>][]';
  writeFileSync(index, `${head}export const parts: ${type} = [\n${rows.join('')}];\n`);
}
