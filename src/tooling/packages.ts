// Finds the file behind an import, the way DevEco's build does.
import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isFile, isFolder, namesIn, readJson, upFrom } from './files.ts';

interface PackageManifest {
  main?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  dynamicDependencies?: Record<string, string>;
}

const ENDINGS = ['.ets', '.ts', '.js', '', '.d.ets', '.d.ts', '/index.ets', '/index.ts', '/index.js'];

/** Projects written on Windows and macOS get the case of a name wrong and never notice. */
function ignoringCase(path: string): string | undefined {
  if (isFile(path) || isFolder(path)) return path;
  const folder = dirname(path) === path ? undefined : ignoringCase(dirname(path));
  const wanted = basename(path).toLowerCase();
  const name = folder && namesIn(folder).find((candidate) => candidate.toLowerCase() === wanted);
  return folder && name ? join(folder, name) : undefined;
}

/** The source file for a path that may lack its extension or name a folder. */
export function findSource(path: string): string | undefined {
  const candidates = ENDINGS.map((ending) => path + ending);
  const file =
    candidates.find(isFile) ?? candidates.map(ignoringCase).find((found) => found && isFile(found));
  return file && realpathSync(file);
}

function manifestOf(folder: string): PackageManifest {
  const file = ['oh-package.json5', 'package.json'].map((name) => join(folder, name)).find(isFile);
  return file ? readJson(file) : {};
}

function dependenciesOf(folder: string): Record<string, string> {
  const { dependencies, devDependencies, dynamicDependencies } = manifestOf(folder);
  return { ...devDependencies, ...dynamicDependencies, ...dependencies };
}

/** The folder of a local or installed package, as seen from `from`. */
function findPackage(name: string, from: string): string | undefined {
  for (const folder of upFrom(from)) {
    const version = dependenciesOf(folder)[name];
    const local = /^(file:|\.)/.test(version ?? '') ? [resolve(folder, version.replace(/^file:/, ''))] : [];
    const found = [...local, join(folder, 'oh_modules', name)].find(isFolder);
    if (found) return realpathSync(found);
  }
  return undefined;
}

/** `folder` and the packages it needs, directly or not, nearest first. */
export function withDependencies(folder: string, projectRoot: string): string[] {
  const found = new Set([folder]);
  for (const from of found) {
    for (const name of Object.keys({ ...dependenciesOf(projectRoot), ...dependenciesOf(from) })) {
      const dependency = findPackage(name, from);
      if (dependency) found.add(dependency);
    }
  }
  return [...found];
}

export function findImport(specifier: string, importer: string): string | undefined {
  const from = dirname(importer);
  if (specifier.startsWith('.')) return findSource(resolve(from, specifier));

  const steps = specifier.split('/');
  const name = steps.splice(0, specifier.startsWith('@') ? 2 : 1).join('/');
  const folder = findPackage(name, from);
  if (folder && steps.length > 0) return findSource(join(folder, ...steps));
  if (folder) return findSource(join(folder, manifestOf(folder).main || 'index'));

  // `ets/pages/Index` counts from the module's src/main.
  const main = upFrom(from).find((above) => isFile(join(above, 'module.json5')));
  return main && findSource(join(main, specifier));
}
