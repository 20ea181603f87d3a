// dist/browser: the entries for pages with no bundler, which share their chunks.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type InlineConfig, type Plugin, type Rolldown } from 'vite';
import { ownRoot } from '../../src/tooling/files.ts';
import { COMPLETE, deferAttributes, deferredNames } from './deferred.ts';
import { placeholderStyles } from './placeholders.ts';
import { CORE, REST, splitModules } from './split.ts';
import { elementFile, elementNames, usesAny } from './tags.ts';

const CLASS_NAMES = { class: true, function: false };

const quoted = (path: string): string => JSON.stringify(join(ownRoot, path));
const whole = (path: string): string => `import '${COMPLETE}'; export * from ${quoted(path)};`;

async function autoloader(): Promise<string> {
  const needsAll = usesAny(await deferredNames());
  const names = elementNames();
  const listed = (list: string[]): string => `'${list.join(' ')}'.split(' ')`;
  return `import { watchForTags } from ${quoted('src/element/autoload.ts')};
    const load = (name) => import(/* @vite-ignore */ \`./elements/\${name}.js\`);
    const plain = ${listed(names.filter((name) => !needsAll(name)))};
    const demanding = ${listed(names.filter(needsAll))};
    watchForTags((tag) => {
      const name = tag.slice(4);
      if (plain.includes(name)) return load(name);
      if (demanding.includes(name)) return import('${COMPLETE}').then(() => load(name));
    });
    export const showToast = async (message) => (await load('toast')).showToast(message);`;
}

function virtualModules(modules: Record<string, string>): Plugin {
  return {
    name: 'ararat:virtual',
    enforce: 'pre',
    resolveId: (id) => (id in modules ? `\0${id}` : undefined),
    load: (id) => (id.startsWith('\0') ? modules[id.slice(1)] : undefined),
  };
}

function configFor(
  modules: Record<string, string>,
  options: InlineConfig['build'],
  ...plugins: Plugin[]
): InlineConfig {
  return {
    configFile: false,
    logLevel: 'warn',
    root: ownRoot,
    base: './',
    publicDir: false,
    plugins: [
      ...plugins,
      deferAttributes(),
      virtualModules({
        ...modules,
        // No element has a template, and no page can reach this copy of Lit, so lit-html is left out.
        lit: `export { ReactiveElement as LitElement, css, unsafeCSS } from '@lit/reactive-element';`,
        // There is nothing to preload.
        'vite/preload-helper.js': 'export const __vitePreload = (load) => load();',
      }),
    ],
    build: { target: 'es2022', modulePreload: false, chunkSizeWarningLimit: 1000, ...options },
  };
}

/** The modules that are left of a button alone, with the exports that it uses. Nearly every element needs them, and one file compresses best. */
async function coreModules(): Promise<Map<string, string[]>> {
  // Or a table that spreads another would count as used. This build is only counted, and never runs.
  const treeshake = { propertyReadSideEffects: false } as const;
  const options = {
    write: false,
    minify: false,
    rolldownOptions: { input: elementFile('button'), external: COMPLETE, treeshake },
  };
  const { output } = (await build(configFor({}, options))) as Rolldown.RolldownOutput;
  const modules = Object.entries(output[0].modules);
  const used = new Map(modules.map(([id, { renderedExports }]) => [id, renderedExports]));
  used.delete(elementFile('button'));
  return used;
}

export async function buildForBrowser(outDir: string): Promise<void> {
  const entries = {
    ararat: whole('src/index.ts'),
    elements: whole('components/index.ts'),
    native: whole('src/native/index.ts'),
    autoload: await autoloader(),
  };
  const names = Object.keys(entries);
  const modules = Object.fromEntries(Object.entries(entries).map(([name, code]) => [`entry:${name}`, code]));
  const core = await coreModules();
  await build(
    configFor(
      modules,
      {
        outDir,
        emptyOutDir: true,
        rolldownOptions: {
          input: Object.fromEntries([
            ...names.map((name) => [name, `entry:${name}`]),
            ...[...elementNames(), 'toast'].map((name) => [`elements/${name}`, elementFile(name)]),
          ]),
          preserveEntrySignatures: 'allow-extension',
          output: {
            entryFileNames: '[name].js',
            chunkFileNames: 'chunks/[name]-[hash].js',
            // Messages and storage keys use the names of classes.
            minify: { mangle: { keepNames: CLASS_NAMES }, compress: { keepNames: CLASS_NAMES } },
            codeSplitting: {
              groups: [
                { name: 'core', test: (id) => core.has(id) || id.endsWith(CORE) },
                { name: 'more', test: (id) => id.endsWith(REST) },
              ],
              includeDependenciesRecursively: false,
            },
          },
        },
      },
      splitModules(core),
    ),
  );
  writeFileSync(join(outDir, 'elements.css'), placeholderStyles(elementNames()));
}
