import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseSync } from 'vite';

const known = new Map<string, string[]>();

/** The values that one of Ararat's own modules exports, read from the module so that no list can go stale. */
export function exportsOf(file: string): string[] {
  let names = known.get(file);
  if (!names) {
    const { staticExports } = parseSync(file, readFileSync(file, 'utf8')).module;
    names = staticExports
      .flatMap(({ entries }) => entries)
      .filter(({ isType }) => !isType)
      .flatMap(({ exportName, moduleRequest }) => {
        if (exportName.kind === 'Default') return ['default'];
        if (exportName.name) return [exportName.name];
        const inner = moduleRequest ? exportsOf(resolve(dirname(file), moduleRequest.value)) : [];
        return inner.filter((name) => name !== 'default');
      });
    known.set(file, names);
  }
  return names;
}
