// Builds a folder the way an app's own tools would.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { filesUnder } from '../../src/tooling/files.ts';
import { ownEntry } from '../../src/tooling/own-package.ts';
import { folderWith } from './support.js';

/** An app whose page loads main.js. */
export function appWith(files) {
  const html =
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="./main.js"></script>';
  const root = folderWith({ 'index.html': html, ...files });
  mkdirSync(join(root, 'dist'));
  return root;
}

/** Finds `ararat` in this checkout, as node_modules would, and does no more. */
export const installed = {
  name: 'installed',
  enforce: 'pre',
  resolveId(specifier, importer) {
    const entry = ownEntry(specifier);
    return entry && this.resolve(entry, importer);
  },
};

export function viteConfig(root, plugins, options = {}) {
  const build = { minify: false, modulePreload: false, ...options };
  return { root, base: './', configFile: false, logLevel: 'error', plugins, build };
}

export function scriptsIn(folder) {
  return filesUnder(folder)
    .filter((path) => /\.m?js$/.test(path))
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .join('\n');
}

/** Writes the site to dist/, and returns all its code. */
export async function viteBuild(root, plugins, options) {
  await build(viteConfig(root, plugins, options));
  return scriptsIn(join(root, 'dist'));
}
