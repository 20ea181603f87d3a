// Builds a target into a site in memory. Every command starts here, so they cannot disagree.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';
import type { Diagnostic } from '../compiler/index.ts';
import { diagnosticsOf, isError } from './diagnostics.ts';
import { ENTRY_URL, entryHtml, entryModule, withBase } from './entry.ts';
import { Failure } from './failure.ts';
import { filesUnder, isFile, isFolder, ownFile, readText, toId } from './files.ts';
import { HotBundle } from './hot/bundle.ts';
import type { BuildFacts } from './hot/manifest.ts';
import { Mocks, type MockOptions } from './mocks.ts';
import { createPlugin } from './plugin.ts';
import { Resources } from './resources.ts';
import type { SiteFiles } from './serve.ts';
import { readTarget, type Target } from './target.ts';
import { brokenModule, forTesting } from './test-runner/build.ts';

export interface SiteOptions extends MockOptions {
  /** The folder of the modules that stand in for `lib*.so`. */
  readonly native?: string;
  /** The project's page to start at. */
  readonly page?: string;
  /** Gives the project's pages URLs. */
  readonly urls?: 'history' | 'hash';
  /** The path that the site is served under, which a page at a deep path finds its files by. */
  readonly base?: string;
  /** Keeps names, writes source maps, and adds the probe that tools talk to (client/probe.ts). */
  readonly inspect?: boolean;
  /** For `ararat dev`: lets a page that runs one build take the code of the next. */
  readonly hot?: boolean;
  /** For `ararat test`: adds the project's tests, and builds the rest when a file has errors. */
  readonly testing?: boolean;
  /** Modules that run before the app does. */
  readonly preload?: readonly string[];
}

export interface Site {
  /** Empty when an error stopped the build. */
  readonly files: SiteFiles;
  readonly diagnostics: Diagnostic[];
  /** The user's files that went into it. */
  readonly inputs: Set<string>;
  /** What the paths in its source maps count from. */
  readonly outputFolder: string;
  /** Whether the app calls `defineRoutes`. */
  hasRoutes?: boolean;
  /** Given the option `hot`, and no error. */
  facts?: BuildFacts;
}

const ROUTES = toId(ownFile('src/builtin/navigation/routes/routes'));

const keepNames = { class: true, function: false };
const KEEPING_CLASS_NAMES = { compress: { keepNames }, mangle: { keepNames } };

function entryPlugin(
  target: Target,
  page: string,
  resources: Resources,
  options: SiteOptions,
  afterStart: string,
): Plugin {
  const preload = [
    ...(options.inspect ? [ownFile('src/tooling/client/probe')] : []),
    ...(options.testing ? [ownFile('src/tooling/client/test-page')] : []),
    ...(options.preload ?? []),
  ];
  const imports = preload.map((file) => `import ${JSON.stringify(toId(file))};\n`).join('');
  const start = entryModule(target, options) + afterStart;
  const isHtml = target.kind === 'html';
  return {
    name: 'ararat:entry',
    enforce: 'pre',
    resolveId: (id) => (id === page ? id : id === ENTRY_URL ? `\0${ENTRY_URL}` : undefined),
    load(id) {
      if (id === `\0${ENTRY_URL}`) return isHtml ? imports : imports + start;
      if (id === page) return isHtml ? readText(page) : entryHtml(target, resources);
      return undefined;
    },
    transformIndexHtml: {
      order: 'pre',
      handler: () =>
        isHtml && imports ? [{ tag: 'script', attrs: { type: 'module', src: ENTRY_URL } }] : [],
    },
  };
}

/** Files that are used by their path and never imported: public/, or the images beside a project's sources. */
function looseFiles(target: Target): [string, Uint8Array][] {
  if (target.kind === 'page') return [];
  const isProject = target.kind === 'project';
  const folder = isProject ? join(target.project.entryFolder, 'src/main/ets') : join(target.folder, 'public');
  return filesUnder(folder)
    .filter((path) => !isProject || /\.(png|jpe?g|gif|webp|svg|bmp)$/i.test(path))
    .map((path) => [path, readFileSync(join(folder, path))]);
}

async function bundle(given: Target, options: SiteOptions, site: Site): Promise<SiteFiles> {
  const { target, start } = options.testing ? forTesting(given) : { target: given, start: '' };
  const project = target.kind === 'project' ? target.project : undefined;
  const page = toId(target.kind === 'html' ? target.file : join(target.folder, 'index.html'));
  const resources = new Resources(project?.resourceFolders ?? []);
  const mocks = new Mocks(target, options);
  for (const file of [...(project?.manifestFiles ?? []), ...resources.files, ...mocks.configFiles])
    site.inputs.add(file);

  if (target.kind === 'html') site.inputs.add(page);

  const hot = options.hot ? new HotBundle(target.folder) : undefined;
  const compiler = createPlugin({
    ...(hot && { hot: hot.plugin(), keep: 'all' }),
    native: options.native && resolve(options.native),
    resources: project && resources,
    pages: target.kind === 'page' ? [target.file] : Object.values(project?.pages ?? {}),
    arktsFiles: [project?.stageFile, project?.ability?.file, ...mocks.files].filter(
      (file) => file !== undefined,
    ),
    mocks,
    report: (found) => site.diagnostics.push(found),
    standIn: options.testing ? brokenModule : undefined,
    uses: (file) => site.inputs.add(file),
  });
  const isArkTS = target.kind === 'page' || target.kind === 'project';
  const { output } = (await build({
    root: target.folder,
    base: './',
    configFile: false,
    envDir: false,
    publicDir: target.kind === 'html' && 'public',
    logLevel: 'silent',
    css: { postcss: {} },
    // ArkTS has no tsconfig.json, and one further up the disk has nothing to do with it.
    ...(isArkTS && { oxc: false }),
    plugins: [
      entryPlugin(target, page, resources, options, start),
      mocks.files.length > 0 && mocks.plugin(),
      compiler,
    ],
    build: {
      write: false,
      outDir: site.outputFolder,
      target: 'es2022',
      minify: !options.inspect,
      sourcemap: options.inspect,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      rolldownOptions: {
        input: page,
        shimMissingExports: options.testing,
        // Messages name components by their class, and PersistenceV2 stores data under it.
        output: { keepNames: true, minify: !options.inspect && KEEPING_CLASS_NAMES, ...hot?.output },
        ...(isArkTS && { tsconfig: false }),
      },
    },
  })) as Rolldown.RolldownOutput;

  const loose = looseFiles(target);
  const files = new Map<string, string | Uint8Array>(loose);
  site.facts = hot?.describe(output, loose);
  for (const item of output) {
    const path = item.fileName === basename(page) ? 'index.html' : item.fileName;
    files.set(path, item.type === 'chunk' ? item.code : item.source);
    site.hasRoutes ||= item.type === 'chunk' && item.modules[ROUTES]?.renderedLength > 0;
  }
  const isAtRoot = options.urls === 'history' || (options.inspect && site.hasRoutes);
  const base = options.base ?? (isAtRoot ? '/' : undefined);
  if (base) files.set('index.html', withBase(Buffer.from(files.get('index.html') ?? '').toString(), base));
  return files;
}

/** Throws only when there is no such target or option value. Faults in the target become diagnostics. */
export async function buildSite(path: string, options: SiteOptions = {}): Promise<Site> {
  if (options.native && !isFolder(options.native)) {
    const remedy = 'Give --native the folder that has NAME.ts for each libNAME.so.';
    throw new Failure('native_missing', `${resolve(options.native)} is not a folder.`, remedy);
  }
  const site: Site = {
    files: new Map(),
    diagnostics: [],
    inputs: new Set([resolve(path)]),
    outputFolder: resolve(dirname(path), 'ararat-site'),
  };
  let files = site.files;
  try {
    files = await bundle(readTarget(path), options, site);
  } catch (error) {
    if (error instanceof Failure && !error.place) throw error;
    // A file that failed to compile exports nothing, and the bundler's complaints about that are noise.
    if (options.testing || !site.diagnostics.some(isError))
      site.diagnostics.push(...diagnosticsOf(error, resolve(path)));
  }
  const distinct = new Map(site.diagnostics.map((found) => [JSON.stringify(found), found]));
  const diagnostics = [...distinct.values()].sort(
    (a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
  );
  for (const { file } of diagnostics) site.inputs.add(resolve(file));
  return { ...site, diagnostics, files: diagnostics.some(isError) && !options.testing ? new Map() : files };
}

/** Adds to the folder and deletes nothing from it. */
export function writeSite({ files, inputs }: Site, folder: string): void {
  const clash = [...files.keys()].find(
    (path) => inputs.has(toId(resolve(folder, path))) && isFile(resolve(folder, path)),
  );
  if (clash) {
    const reason = `Writing to ${folder} would overwrite the source file ${clash}.`;
    throw new Failure('out_overwrites_source', reason, 'Choose another folder for --out.');
  }
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
