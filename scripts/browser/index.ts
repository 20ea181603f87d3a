// dist/browser, for pages with no bundler: the whole runtime in a few files, and a second copy in many for the autoloader.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type InlineConfig, type Plugin, type Rolldown } from 'vite';
import { ownRoot } from '../../src/tooling/files.ts';
import { COMPLETE, deferAttributes, deferredNames } from './deferred.ts';
import { exportOwnNames, leanModules } from './lean.ts';
import { placeholderStyles } from './placeholders.ts';
import { CORE, REST, splitModules } from './split.ts';
import { elementFile, elementNames, usesAny } from './tags.ts';

const quoted = (path: string): string => JSON.stringify(join(ownRoot, path));

const OTHER_TAGS = 'other-tags';

/** The tags that need the deferred attributes are listed with those, so a lone button does not download the list. */
async function autoloader(): Promise<Record<string, string>> {
  const needsAll = usesAny(await deferredNames());
  const names = elementNames();
  const listed = (list: string[]): string => `'${list.join(' ')}'.split(' ')`;
  const entry = `import { watchForTags } from ${quoted('src/element/autoload.ts')};
    import { fromEither } from ${quoted('src/element/browser-copies.ts')};
    const file = (name) => import(/* @vite-ignore */ \`./\${name}.js\`);
    const plain = ${listed(names.filter((name) => !needsAll(name)))};
    const has = async (name) => plain.includes(name) || (await import('${OTHER_TAGS}')).tags.includes(name);
    const load = (name) => fromEither(() => file('elements'), async () => (await has(name)) && file('elements/' + name));
    watchForTags((tag) => load(tag.slice(4)));
    export const showToast = async (message) =>
      (await fromEither(() => file('elements'), () => file('elements/toast'))).showToast(message);`;
  const others = `import '${COMPLETE}'; export const tags = ${listed(names.filter(needsAll))};`;
  return { 'entry:autoload': entry, [OTHER_TAGS]: others };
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

      virtualModules({
        ...modules,
        // No element has a template, and no page can reach this copy of Lit, so lit-html is left out.
        lit: `import { unsafeCSS } from '@lit/reactive-element';
          export { ReactiveElement as LitElement, unsafeCSS } from '@lit/reactive-element';
          export const css = (raw, ...values) => unsafeCSS(String.raw({ raw }, ...values));`,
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
  const { output } = (await build(
    configFor({}, options, leanModules(), deferAttributes()),
  )) as Rolldown.RolldownOutput;
  const modules = Object.entries(output[0].modules);
  const used = new Map(modules.map(([id, { renderedExports }]) => [id, renderedExports]));
  used.delete(elementFile('button'));
  return used;
}

const OUTPUT = { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' };
/** A part that a small app loads on use is simply present where everything is. */
const CHECKS = { ineffectiveDynamicImport: false, pluginTimings: false };

async function buildWhole(outDir: string): Promise<void> {
  const files = Object.entries({
    ararat: 'src/index.ts',
    elements: 'components/index.ts',
    native: 'src/native/index.ts',
  });
  const announce = `import { announceWhole } from ${quoted('src/element/browser-copies.ts')}; announceWhole();`;
  const modules = files.map(([name, file]) => [
    `entry:${name}`,
    `${announce} export * from ${quoted(file)};`,
  ]);
  const input = Object.fromEntries(files.map(([name]) => [name, `entry:${name}`]));
  // Messages and storage keys use the names of classes.
  const keepNames = { class: true, function: false };
  const output = { ...OUTPUT, minify: { mangle: { keepNames }, compress: { keepNames } } };
  const rolldownOptions = { input, preserveEntrySignatures: 'strict', output, checks: CHECKS } as const;
  await build(configFor(Object.fromEntries(modules), { outDir, emptyOutDir: true, rolldownOptions }));
}

async function buildByTag(outDir: string): Promise<void> {
  const core = await coreModules();
  const groups = [
    { name: 'core', test: (id: string) => core.has(id) || id.endsWith(CORE) },
    { name: 'more', test: (id: string) => id.endsWith(REST) },
  ];
  const rolldownOptions = {
    input: Object.fromEntries([
      ['autoload', 'entry:autoload'],
      ...[...elementNames(), 'toast'].map((name) => [`elements/${name}`, elementFile(name)]),
    ]),
    preserveEntrySignatures: 'allow-extension',
    checks: CHECKS,
    output: { ...OUTPUT, codeSplitting: { groups, includeDependenciesRecursively: false } },
  } as const;
  const modules = await autoloader();
  const options = { outDir, emptyOutDir: false, rolldownOptions };
  await build(
    configFor(modules, options, splitModules(core), leanModules(), deferAttributes(), exportOwnNames('core')),
  );
}

export async function buildForBrowser(outDir: string): Promise<void> {
  await buildWhole(outDir);
  await buildByTag(outDir);
  writeFileSync(join(outDir, 'elements.css'), placeholderStyles(elementNames()));
}
