import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ownFile, ownRoot } from './files.ts';

interface Manifest {
  version: string;
  devDependencies: Record<string, string>;
  exports: Record<string, string | { default: string }>;
}

export const packageRoot = existsSync(`${ownRoot}/package.json`) ? ownRoot : dirname(ownRoot);
const manifest = JSON.parse(readFileSync(`${packageRoot}/package.json`, 'utf8')) as Manifest;

export const { version } = manifest;
export const typescriptVersion = manifest.devDependencies.typescript;

/** The file behind `ararat` or `ararat/...` in this copy, so that a target needs no node_modules. */
export function ownEntry(specifier: string): string | undefined {
  if (!/^ararat($|\/)/.test(specifier)) return undefined;
  const subpath = specifier.replace('ararat', '.');
  const name = subpath.slice(subpath.lastIndexOf('/') + 1);
  const entry = manifest.exports[subpath] ?? manifest.exports[`${subpath.slice(0, -name.length)}*`];
  if (typeof entry !== 'object') return undefined;
  return ownFile(entry.default.replace(/^\.\/dist\/|\.js$/g, '').replace('*', name));
}
