import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { formatDiagnostic, type Diagnostic } from '../compiler/index.ts';
import { compileArkTS, findNative, isNativeSpecifier } from './arkts.ts';
import { hasDecorators, lowerDecorators } from './decorators.ts';
import { diagnosticsOf, isError } from './diagnostics.ts';
import { isFolder, isOwn, isUsers, OWN_MODULES, ownFile, ownRoot, readText, toId, upFrom } from './files.ts';
import { hasHotUpdates, viteHotPlugin } from './hot/vite-server.ts';
import type { Mocks } from './mocks.ts';
import { ownEntry } from './own-package.ts';
import { findImport } from './packages.ts';
import { ResourceModules } from './resource-modules.ts';
import type { Resources } from './resources.ts';
import { buildsWholeApp, stripPlugin } from './strip/plugin.ts';
import { systemModuleCode, systemModuleId } from './system-modules.ts';

/** What the command line knows and an ordinary Vite app does not. */
export interface Settings {
  readonly native?: string;
  readonly keep?: readonly string[] | 'all';
  /** Whether the dev server swaps what is saved, or the plugin that prepares a bundle for that. */
  readonly hot?: boolean | Plugin;
  /** A project's resources. Without them each file uses the nearest resources/ folder. */
  readonly resources?: Resources;
  readonly mocks?: Mocks;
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

/** Lightning CSS's `Features.LightDark`. */
const LIGHT_DARK = 1 << 20;
const NOT_OWN = { id: { exclude: OWN_MODULES } };

export function createPlugin(settings: Settings): Plugin {
  let root = process.cwd();
  const arktsFiles = new Set(settings.arktsFiles?.map(toId));
  const isArkTS = (id: string): boolean => id.endsWith('.ets') || arktsFiles.has(id);
  const nativeFolder = (): string => resolve(root, settings.native ?? 'native');
  const resourceModules = new ResourceModules(settings.resources, settings.uses);

  function compileFile(file: string): ReturnType<typeof compileArkTS> {
    try {
      return compileArkTS(readText(file), file, {
        root,
        nativeFolder: nativeFolder(),
        resources: resourceModules.resourcesFor(file),
        mocks: settings.mocks,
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

  const sources: Plugin = {
    name: 'ararat',

    async resolveId(specifier, importer) {
      const system = systemModuleId(specifier);
      if (system) return system;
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

    load: {
      filter: NOT_OWN,
      handler(id) {
        const system = systemModuleCode(id);
        if (system !== undefined) return { code: system, moduleSideEffects: false };
        if (isUsers(id)) settings.uses?.(id);
        // Sources are read when they are compiled: the bundler would refuse what is not UTF-8.
        if (isArkTS(id)) return { code: '', moduleType: 'js' };
        return isUsers(id) && /\.[tj]s$/.test(id) && settings.report ? readText(id) : undefined;
      },
    },

    transform: {
      filter: NOT_OWN,
      handler(_, id) {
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
          return { code, map, moduleType: 'js' };
        }
        return undefined;
      },
    },
  };

  const decorators = (keepNames: boolean): Plugin => ({
    name: 'ararat:decorators',
    transform: {
      filter: NOT_OWN,
      handler(source, id) {
        const isScript = isUsers(id) && !isArkTS(id) && /\.m?[tj]sx?$/.test(id);
        return isScript && hasDecorators(source, id) ? lowerDecorators(source, id, keepNames) : undefined;
      },
    },
  });

  return {
    name: 'ararat',
    enforce: 'pre',

    config: ({ css }) => ({
      // Lowered for old browsers, `light-dark()` would not follow a `color-scheme` that a script sets.
      css: { lightningcss: { exclude: (css?.lightningcss?.exclude ?? 0) | LIGHT_DARK } },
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

    configureServer({ environments, config }) {
      environments.client.hot.on('ararat:reload', (reason: unknown) =>
        config.logger.info(`Reloaded, because ${String(reason)}.`, { timestamp: true }),
      );
    },

    applyToEnvironment(environment) {
      const { keep = [], hot = true } = settings;
      const swaps = hot === true ? hasHotUpdates(environment.config) && viteHotPlugin(root, isArkTS) : hot;
      const strips = keep !== 'all' && buildsWholeApp(environment.config);
      return [
        resourceModules.plugin(environment.config, isArkTS),
        sources,
        swaps,
        // Swapping declares a class inside a variable of the same name, and esbuild would rename it.
        decorators(Boolean(swaps)),
        strips && stripPlugin(keep),
      ];
    },
  };
}
