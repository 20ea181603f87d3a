// Reads a DevEco project (the Stage model) from its manifests.
import { basename, dirname, join, resolve } from 'node:path';
import { Failure } from './failure.ts';
import { isFile, isFolder, namesIn, readJson, upFrom } from './files.ts';
import { findSource, withDependencies } from './packages.ts';

interface ModuleManifest {
  name?: string;
  type?: string;
  srcEntry?: string;
  srcEntrance?: string;
  mainElement?: string;
  pages?: string;
  routerMap?: string;
  abilities?: { name?: string; label?: string; srcEntry?: string; srcEntrance?: string }[];
}

export interface AppManifest {
  bundleName?: string;
  label?: string;
  versionCode?: number;
  versionName?: string;
}

interface Module {
  readonly folder: string;
  readonly manifestFile: string;
  readonly manifest: ModuleManifest;
}

export interface Route {
  readonly name: string;
  readonly file: string;
  readonly buildFunction: string;
}

export interface Project {
  readonly root: string;
  /** The folder of the module that starts the app. */
  readonly entryFolder: string;
  readonly app: AppManifest & { bundleName: string };
  readonly moduleName: string;
  /** The API level that it was written for. Undefined for the newest. */
  readonly targetApi?: number;
  readonly stageFile?: string;
  readonly ability?: { readonly name: string; readonly label?: string; readonly file: string };
  /** Source files by the URL that the router knows them under. */
  readonly pages: Record<string, string>;
  readonly window?: { designWidth?: number; autoDesignWidth?: boolean };
  readonly routes: Route[];
  /** The first folder that has a name wins. */
  readonly resourceFolders: string[];
  /** Files and folders that describe the project, for a watcher. */
  readonly manifestFiles: string[];
}

const MODULE_MANIFEST = 'src/main/module.json5';

function readModule(folder: string): Module[] {
  const manifestFile = [MODULE_MANIFEST, 'src/main/module.json']
    .map((path) => join(folder, path))
    .find(isFile);
  if (!manifestFile) return [];
  return [
    { folder, manifestFile, manifest: readJson<{ module?: ModuleManifest }>(manifestFile).module ?? {} },
  ];
}

interface SdkVersions {
  targetSdkVersion?: number | string;
  compileSdkVersion?: number | string;
}

interface BuildProfile {
  app?: SdkVersions & { products?: (SdkVersions & { name?: string })[] };
  modules?: { srcPath?: string }[];
}

function readBuildProfile(root: string): BuildProfile {
  const file = join(root, 'build-profile.json5');
  return isFile(file) ? readJson<BuildProfile>(file) : {};
}

/** A version is a number, or text such as `5.0.0(12)`. Older projects give it once for all products. */
function targetApiOf(root: string): number | undefined {
  const { app } = readBuildProfile(root);
  const products = Array.isArray(app?.products) ? app.products : [];
  const versions = { ...app, ...(products.find((product) => product?.name === 'default') ?? products[0]) };
  const version = String(versions.targetSdkVersion ?? versions.compileSdkVersion);
  return Number.parseInt(/\((\d+)\)/.exec(version)?.[1] ?? version) || undefined;
}

function modulesOf(root: string): Module[] {
  const listed = readBuildProfile(root).modules;
  const paths = Array.isArray(listed) ? listed.map(({ srcPath }) => srcPath ?? '') : namesIn(root);
  return paths.flatMap((path) => readModule(resolve(root, path)));
}

/** The source file that `listedIn` names by a path relative to `folder`. */
function listedSource(folder: string, path: string | undefined, listedIn: string): string {
  const file = findSource(join(folder, String(path).replace(/\.e?ts$/, '')));
  if (file) return file;
  const reason = `'${path}' is listed here, but there is no such file in ${folder}.`;
  throw new Failure('listed_file_missing', reason, 'Add the file or correct the path.', { file: listedIn });
}

/** The file behind a reference such as `$profile:main_pages`. */
function profileFile({ manifestFile }: Module, reference: string): string {
  return join(dirname(manifestFile), 'resources/base/profile', `${reference.replace('$profile:', '')}.json`);
}

function pagesOf(module: Module, prefix: string): [string, string][] {
  if (!module.manifest.pages) return [];
  const file = profileFile(module, module.manifest.pages);
  const { src = [] } = readJson<{ src?: string[] }>(file);
  return src.map((page) => [
    prefix + page,
    listedSource(join(dirname(module.manifestFile), 'ets'), page, file),
  ]);
}

function routesOf(module: Module): Route[] {
  if (!module.manifest.routerMap) return [];
  const file = profileFile(module, module.manifest.routerMap);
  type Entry = { name: string; pageSourceFile: string; buildFunction: string };
  return (readJson<{ routerMap?: Entry[] }>(file).routerMap ?? []).map((entry) => ({
    name: entry.name,
    file: listedSource(module.folder, entry.pageSourceFile, file),
    buildFunction: entry.buildFunction,
  }));
}

function noModule(folder: string): Failure {
  if (namesIn(folder).some((name) => isFile(join(folder, name, 'src/main/config.json')))) {
    const reason = `${folder} uses the FA model (config.json), and only the Stage model is supported.`;
    return new Failure('project_fa_model', reason, 'Name one of its .ets pages instead.');
  }
  return new Failure(
    'target_unknown',
    `${folder} has no module with a ${MODULE_MANIFEST}, and no index.html.`,
    'Name a DevEco project folder, an .ets page, or a web app.',
  );
}

/** `folder` is the project's root, or the module to start. */
export function readProject(folder: string): Project {
  const [chosen] = readModule(folder) as (Module | undefined)[];
  const root = (chosen && upFrom(folder).find((above) => isFolder(join(above, 'AppScope')))) ?? folder;
  const modules = modulesOf(root);
  const entry =
    chosen ??
    modules.find(({ manifest }) => manifest.type === 'entry') ??
    modules.find(({ manifest }) => manifest.pages);
  if (!entry) throw noModule(folder);

  const appFile = join(root, 'AppScope/app.json5');
  const app = {
    bundleName: basename(root),
    ...(isFile(appFile) && readJson<{ app?: AppManifest }>(appFile).app),
  };
  const { abilities = [], mainElement, name: moduleName = basename(entry.folder) } = entry.manifest;
  const ability = abilities.find(({ name }) => name === mainElement) ?? abilities.at(0);
  const stagePath = entry.manifest.srcEntry ?? entry.manifest.srcEntrance;
  const source = (path?: string): string =>
    listedSource(join(entry.folder, 'src/main'), path, entry.manifestFile);

  const shared = modules.filter(({ manifest }) => manifest.type === 'shared');
  const folders = [entry, ...shared].flatMap((module) => withDependencies(module.folder, root));
  const used = [...new Set(folders)].flatMap(readModule);
  const sharedPages = shared.flatMap((module) =>
    pagesOf(module, `@bundle:${app.bundleName}/${module.manifest.name}/ets/`),
  );
  return {
    root,
    entryFolder: entry.folder,
    app,
    moduleName,
    targetApi: targetApiOf(root),
    stageFile: stagePath && source(stagePath),
    ability: ability && {
      name: ability.name ?? 'EntryAbility',
      label: ability.label,
      file: source(ability.srcEntry ?? ability.srcEntrance),
    },
    pages: Object.fromEntries([...pagesOf(entry, ''), ...sharedPages]),
    window: entry.manifest.pages
      ? readJson<Pick<Project, 'window'>>(profileFile(entry, entry.manifest.pages)).window
      : undefined,
    routes: used.flatMap(routesOf),
    resourceFolders: [join(root, 'AppScope'), ...used.map((module) => join(module.folder, 'src/main'))]
      .map((parent) => join(parent, 'resources'))
      .filter(isFolder),
    manifestFiles: [
      appFile,
      join(root, 'build-profile.json5'),
      ...used.map((module) => module.manifestFile),
      join(entry.folder, 'src/main/resources/base/profile'),
    ],
  };
}

/** Adds the pages and resources of the entry's `ohosTest` module. The app's own come first. */
export function withTestModule(project: Project): Project {
  const folder = join(project.entryFolder, 'src/ohosTest');
  const manifestFile = join(folder, 'module.json5');
  if (!isFile(manifestFile)) return project;
  const manifest = readJson<{ module?: ModuleManifest }>(manifestFile).module ?? {};
  const module = { folder, manifestFile, manifest };
  const profile = profileFile(module, manifest.pages ?? '');
  // DevEco's template lists a page here that many projects have since deleted.
  const listed = isFile(profile) ? (readJson<{ src?: string[] }>(profile).src ?? []) : [];
  const pages = listed.map((url) => [url, findSource(join(folder, 'ets', url))]);
  const added = pages.filter(([url, file]) => file && !Object.hasOwn(project.pages, url as string));
  return {
    ...project,
    pages: { ...project.pages, ...Object.fromEntries(added) },
    resourceFolders: [...project.resourceFolders, join(folder, 'resources')].filter(isFolder),
  };
}
