// Compiles one ArkTS file with what is known of its project: imports, native modules and resources.
import { join, relative } from 'node:path';
import { compile, type Diagnostic } from '../compiler/index.ts';
import { diagnostic, displayPath, isError, positionOf } from './diagnostics.ts';
import { ownFile, toId } from './files.ts';
import type { Mocks } from './mocks.ts';
import { findImport, findSource } from './packages.ts';
import type { Resources } from './resources.ts';
import { isSystemMedia } from './system-media.ts';
import { isSystemSpecifier, systemModule } from './system-modules.ts';
import { systemValue } from '../values/system-values.ts';

export interface Surroundings {
  /** Positions in run-time messages count from here, so that a site holds no path of this machine. */
  readonly root: string;
  readonly nativeFolder: string;
  readonly resources: Resources;
  readonly mocks?: Mocks;
  /** The file is a page, and must have an @Entry struct. */
  readonly isPage: boolean;
  /** Bare imports may come from node_modules. */
  readonly hasNodeModules: (specifier: string) => boolean;
}

export interface Compiled {
  readonly code: string;
  readonly map: string | null;
  readonly diagnostics: Diagnostic[];
}

export const isNativeSpecifier = (specifier: string): boolean => /^lib.+\.so$/.test(specifier);

export function findNative(specifier: string, folder: string): string | undefined {
  return findSource(join(folder, specifier.slice('lib'.length, -'.so'.length)));
}

function hasSystemResource(name: string): boolean {
  return systemValue(name) !== undefined;
}

export function compileArkTS(source: string, file: string, around: Surroundings): Compiled {
  const own: Diagnostic[] = [];
  const followed = new Set<string>();

  function resolveImport(specifier: string): { exports?: string[]; unsupported?: true } | undefined {
    if (/^ararat($|\/)/.test(specifier)) return undefined;
    if (around.mocks?.replacementFor(specifier, file)) return undefined;
    if (isSystemSpecifier(specifier)) {
      const mocked = around.mocks?.inKit(specifier, file).keys() ?? [];
      const exports = [...(systemModule(specifier)?.exports ?? []), ...mocked];
      return exports.length > 0 ? { exports } : { unsupported: true };
    }
    const native = isNativeSpecifier(specifier);
    if (native ? findNative(specifier, around.nativeFolder) : findImport(specifier, file)) {
      followed.add(specifier);
      return undefined;
    }
    if (specifier.startsWith('.')) {
      const cause = `There is no file for the import '${specifier}'.`;
      const remedy = 'Correct the path, or add the .ets, .ts or .js file.';
      const place = { file, ...positionOf(source, `'${specifier}'`, `"${specifier}"`) };
      own.push(diagnostic({ severity: 'error', code: 'import_missing', cause, remedy, ...place }));
      return undefined;
    }
    return !native && around.hasNodeModules(specifier) ? undefined : { unsupported: true };
  }

  const result = compile(source, {
    filename: toId(relative(around.root, file)),
    resolveImport,
    hasResource: (name) =>
      name.startsWith('sys.') ? isSystemMedia(name) || hasSystemResource(name) : around.resources.has(name),
  });
  const found = result.diagnostics.map((item) => ({ ...item, file: displayPath(file) }));
  if (around.isPage && !result.entry && !found.some(isError)) {
    const cause = 'This page has no @Entry struct, so there is nothing to show.';
    const remedy = 'Put @Entry on the struct that is the page.';
    own.push(diagnostic({ severity: 'error', code: 'entry_missing', cause, remedy, file }));
  }
  if ([...found, ...own].some(isError)) {
    // Its imports are still followed, so that one run lists the errors of every file.
    const code = [...followed].map((specifier) => `import ${JSON.stringify(specifier)};`).join('\n');
    return { code, map: null, diagnostics: [...found, ...own] };
  }

  const map = JSON.stringify(result.map);
  const isNamed = result.entry && source.includes('routeName');
  const libraries = registerLibraries(source, around.nativeFolder);
  return {
    code: result.code + libraries + (isNamed ? registerRoute(file) : ''),
    map,
    diagnostics: [...found, ...own],
  };
}

/** An XComponent loads a native module by name, with no import. Any string in its file may be that name. */
function registerLibraries(source: string, folder: string): string {
  if (!/\blibraryname\b/.test(source)) return '';
  const strings = new Set(
    [...source.matchAll(/['"`](?:lib(?=\w+\.so))?(\w+)(?:\.so)?['"`]/g)].map(([, name]) => name),
  );
  const registry = JSON.stringify(ownFile('src/builtin/x-component/library'));
  return [...strings]
    .filter((name) => findNative(`lib${name}.so`, folder))
    .map(
      (name) => `\nimport { registerLibrary as __register_${name} } from ${registry};
import * as __library_${name} from 'lib${name}.so';
__register_${name}('${name}', __library_${name});`,
    )
    .join('');
}

/** A named route exists once its page has been imported. The page imports itself to get at its struct. */
function registerRoute(file: string): string {
  return `\nimport { registerNamedPage as __register } from ${JSON.stringify(ownFile('src/view/router/stack'))};
import { __entry as __page } from ${JSON.stringify(file)};
__register(__page);`;
}
