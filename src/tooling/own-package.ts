import { existsSync, readFileSync } from 'node:fs';
import { ownFile, ownRoot } from './files.ts';

interface Manifest {
  version: string;
  exports: Record<string, string | { default: string }>;
}

const manifestFile = existsSync(`${ownRoot}/package.json`) ? 'package.json' : '../package.json';
const manifest = JSON.parse(readFileSync(`${ownRoot}/${manifestFile}`, 'utf8')) as Manifest;

export const { version } = manifest;

/** The file behind `ararat` or `ararat/...` in this copy, so that a target needs no node_modules. */
export function ownEntry(specifier: string): string | undefined {
  if (!/^ararat($|\/)/.test(specifier)) return undefined;
  const subpath = specifier.replace('ararat', '.');
  const name = subpath.slice(subpath.lastIndexOf('/') + 1);
  const entry = manifest.exports[subpath] ?? manifest.exports[`${subpath.slice(0, -name.length)}*`];
  if (typeof entry !== 'object') return undefined;
  return ownFile(entry.default.replace(/^\.\/dist\/|\.js$/g, '').replace('*', name));
}
