import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { formatDiagnostic, type Diagnostic } from '../compiler/index.ts';
import { compileArkTS, findNative, isNativeSpecifier } from './arkts.ts';
import { lowerDecorators, mayHaveDecorators } from './decorators.ts';
import { diagnosticsOf, isError } from './diagnostics.ts';
import { isFolder, ownFile, ownRoot, readText, toId, upFrom } from './files.ts';
import { ownEntry } from './own-package.ts';
import { findImport } from './packages.ts';
import { IMPLICIT_MODULES } from './platform-modules.ts';
import { nearestResources, Resources } from './resources.ts';
import { systemMediaIn, systemMediaModule } from './system-media.ts';
import { isSystemSpecifier, systemModule } from './system-modules.ts';

const LEAN_VIEW = `export { UIContext } from ${JSON.stringify(ownFile('src/view/ui-context'))};
export { View } from ${JSON.stringify(ownFile('src/view/component/view'))};`;

/** What the command line knows and an ordinary Vite app does not. */
export interface Settings {
  readonly native?: string;
  /** A project's resources. Without them each file uses the nearest resources/ folder. */
  readonly resources?: Resources;
  /** Files that must have an @Entry struct. */
  readonly pages?: readonly string[];
  /** .ts and .js files that are ArkTS although no .ets file imports them, such as an ability. */
  readonly arktsFiles?: readonly string[];
  /** Takes every diagnostic. Without it, an error stops the build and a warning goes to Vite's log. */
  readonly report?: (diagnostic: Diagnostic) => void;
  /** Gives the code for a file that has errors. Without it, such a file exports nothing. */
  readonly standIn?: (file: string, errors: Diagnostic[]) => string;
  /** Told of each user's file that the result depends on. */
  readonly uses?: (file: string) => void;
}

const SYSTEM = '\0ararat:system:';
const MEDIA = '\0ararat:media:';
const RESOURCES = '\0ararat:resources:';
// Without an ending of its own, an id that ends in a folder called `x.json` would be taken for JSON.
const resourcesId = (folder: string): string => `${RESOURCES}${encodeURIComponent(folder)}.js`;
/** A picture may be named by its path, with no `$r`. */
const MENTIONS_RESOURCES = /\$r\b|\$rawfile\b|[rR]esourceManager\b|\.(png|jpe?g|gif|svg|webp|bmp)['"`]/;

const isOwn = (id: string): boolean =>
  id.startsWith(`${ownRoot}/src/`) || id.startsWith(`${ownRoot}/components/`);
const isUsers = (id: string): boolean => !id.startsWith('\0') && !isOwn(id) && !id.includes('/node_modules/');

export function createPlugin(settings: Settings): Plugin {
  let root = process.cwd();
  const arktsFiles = new Set(settings.arktsFiles?.map(toId));
  const isArkTS = (id: string): boolean => id.endsWith('.ets') || arktsFiles.has(id);
  const nativeFolder = (): string => resolve(root, settings.native ?? 'native');
  const resourceCache = new Map<string, Resources>();
  const resourceFolderOf = (file: string): string =>
    settings.resources ? '' : (nearestResources(dirname(file))[0] ?? '');

  function resourcesIn(folder: string): Resources {
    const resources =
      settings.resources ?? resourceCache.get(folder) ?? new Resources(folder ? [folder] : []);
    resourceCache.set(folder, resources);
    return resources;
  }

  /** Goes after the code, where it moves no line of the source map. Imports run first anyway. */
  function implicitImports(code: string, file: string): string {
    const ids = IMPLICIT_MODULES.filter(([mention]) => mention.test(code)).map(([, path]) =>
      ownFile(`src/platform/${path}`),
    );
    const folder = resourceFolderOf(file);
    if ((folder || settings.resources) && MENTIONS_RESOURCES.test(code)) ids.push(resourcesId(folder));
    ids.push(...systemMediaIn(code).map((name) => `${MEDIA}${name}.js`));
    return ids.map((id) => `\nimport ${JSON.stringify(id.replace('\0', ''))};`).join('');
  }

  function compileFile(file: string): ReturnType<typeof compileArkTS> {
    try {
      return compileArkTS(readText(file), file, {
        root,
        nativeFolder: nativeFolder(),
        resources: resourcesIn(resourceFolderOf(file)),
        isPage: settings.pages?.some((page) => toId(page) === file) ?? false,
        hasNodeModules: (specifier) => {
          const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
          return upFrom(dirname(file)).some((folder) => isFolder(join(folder, 'node_modules', name)));
        },
      });
    } catch (error) {
      return { code: '', map: null, diagnostics: diagnosticsOf(error, file) };
    }
  }

  return {
    name: 'ararat',
    enforce: 'pre',

    config: () => ({
      // Pre-bundling would give an app a second copy of the runtime beside the one .ets files import.
      optimizeDeps: {
        exclude: ['ararat'],
        include: ownRoot.includes('/node_modules/')
          ? ['ararat > pixi.js', 'ararat > pixi.js/unsafe-eval']
          : [],
      },
    }),

    configResolved(config) {
      root = config.root;
      config.server.fs.allow.push(ownRoot);
    },

    watchChange: () => resourceCache.clear(),

    async resolveId(specifier, importer) {
      if ([RESOURCES, MEDIA].some((prefix) => specifier.startsWith(prefix.slice(1)))) return `\0${specifier}`;
      if (isSystemSpecifier(specifier) && systemModule(specifier)) return `${SYSTEM}${specifier}.js`;
      const own = ownEntry(specifier);
      if (own) return this.resolve(own, importer);
      if (!importer || !isUsers(importer) || specifier.includes('?')) return undefined;

      if (isNativeSpecifier(specifier)) {
        const file = findNative(specifier, nativeFolder());
        return file && toId(file);
      }
      const file = isArkTS(importer) && !isOwn(specifier) ? findImport(specifier, importer) : undefined;
      if (file) {
        if (/\.[tj]s$/.test(file) && isUsers(toId(file))) arktsFiles.add(toId(file));
        return toId(file);
      }
      // A target has no node_modules of its own, but may use the libraries that Ararat brings.
      if (!/^(lit|pixi\.js|@preact\/signals-core)($|\/)/.test(specifier)) return undefined;
      return (await this.resolve(specifier, importer)) ?? this.resolve(specifier, ownFile('src/index'));
    },

    load(id) {
      // Each file imports the optional parts that it mentions, so View need not bring them all.
      if (id === ownFile('src/platform/complete')) return LEAN_VIEW;
      if (id.startsWith(SYSTEM)) {
        const code = systemModule(id.slice(SYSTEM.length, -'.js'.length))?.code ?? '';
        return { code, moduleSideEffects: false };
      }
      if (id.startsWith(MEDIA)) return systemMediaModule(id.slice(MEDIA.length, -'.js'.length));
      if (id.startsWith(RESOURCES)) {
        const resources = resourcesIn(decodeURIComponent(id.slice(RESOURCES.length, -'.js'.length)));
        for (const file of resources.files) (settings.uses ?? this.addWatchFile.bind(this))(file);
        return resources.toModule();
      }
      if (isUsers(id)) settings.uses?.(id);
      // Sources are read when they are compiled: the bundler would refuse what is not UTF-8.
      if (isArkTS(id)) return { code: '', moduleType: 'js' };
      return isUsers(id) && /\.[tj]s$/.test(id) && settings.report ? readText(id) : undefined;
    },

    async transform(source, id) {
      if (isArkTS(id)) {
        const { code, map, diagnostics } = compileFile(id);
        const errors = diagnostics.filter(isError);
        if (settings.report) diagnostics.forEach(settings.report);
        else if (errors.length > 0) {
          const loc = { file: id, line: errors[0].line, column: errors[0].column };
          this.error({
            message: errors.map((error) => formatDiagnostic(error)).join('\n\n'),
            id,
            loc,
            frame: ' ',
          });
        } else for (const warning of diagnostics) this.warn(formatDiagnostic(warning));
        if (errors.length > 0 && settings.standIn)
          return { code: settings.standIn(id, errors), map: null, moduleType: 'js' };
        return { code: code + implicitImports(code, id), map, moduleType: 'js' };
      }
      if (!isUsers(id) || !/\.m?[tj]sx?$/.test(id)) return undefined;
      const imports = /['"]ararat['"/]|\bgetUIContext\b/.test(source) ? implicitImports(source, id) : '';
      if (!mayHaveDecorators(source)) return imports ? { code: source + imports, map: null } : undefined;
      const { code, map } = await lowerDecorators(source, id);
      return { code: code + imports, map };
    },
  };
}
