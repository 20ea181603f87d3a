// Gives each module the resources that it names: those of its resources/ folder, and the system's icons.
import { dirname } from 'node:path';
import type { Environment, Plugin } from 'vite';
import { isUsers, OWN_MODULES } from './files.ts';
import { ownEntry } from './own-package.ts';
import { nearestResources, Resources } from './resources.ts';
import { mentionsIn } from './strip/mentions.ts';
import { isSystemMedia, systemMediaModule } from './system-media.ts';
import { isSystemSpecifier } from './system-modules.ts';

const MEDIA = 'ararat:media:';
const RESOURCES = 'ararat:resources:';
// Without an ending of its own, an id that ends in a folder called `x.json` would be taken for JSON.
const idOf = (prefix: string, name: string): string => `${prefix}${encodeURIComponent(name)}.js`;
const nameIn = (prefix: string, id: string): string =>
  decodeURIComponent(id.slice(prefix.length + 1, -'.js'.length));

/** A picture may be named by its path, with no `$r`. */
const LEADS_TO_RESOURCES = /^\$r(awfile)?$|[rR]esourceManager$|\.(png|jpe?g|gif|svg|webp|bmp)$/;

const isArarat = (specifier: string): boolean => Boolean(ownEntry(specifier)) || isSystemSpecifier(specifier);

export class ResourceModules {
  private readonly byFolder = new Map<string, Resources>();

  constructor(
    /** A project's. Without them each file uses the nearest resources/ folder. */
    private readonly given: Resources | undefined,
    private readonly uses: ((file: string) => void) | undefined,
  ) {}

  resourcesFor(file: string): Resources {
    return this.resourcesIn(this.folderOf(file) ?? '');
  }

  private folderOf(file: string): string | undefined {
    return this.given ? '' : nearestResources(dirname(file))[0];
  }

  private resourcesIn(folder: string): Resources {
    const resources = this.given ?? this.byFolder.get(folder) ?? new Resources(folder ? [folder] : []);
    this.byFolder.set(folder, resources);
    return resources;
  }

  /** `usesArarat` is true where that is known without a look at the module's imports. */
  private neededBy(id: string, code: string, usesArarat: boolean): string[] {
    const folder = isUsers(id) ? this.folderOf(id.split('?')[0]) : undefined;
    if (folder === undefined && !code.includes('sys.')) return [];
    const { names, imports } = mentionsIn(id, code);
    const icons = [...names].filter(isSystemMedia).map((name) => idOf(MEDIA, name));
    const mayUse = usesArarat || names.has('getUIContext') || [...imports.keys()].some(isArarat);
    const needsFolder =
      folder !== undefined && mayUse && [...names].some((name) => LEADS_TO_RESOURCES.test(name));
    return needsFolder ? [idOf(RESOURCES, folder), ...icons] : icons;
  }

  plugin({ base, consumer, isBundled }: Environment['config'], isArkTS: (id: string) => boolean): Plugin {
    // The dev server has turned a module's specifiers into URLs before the last transforms run.
    const urlPrefix = isBundled ? '' : `${consumer === 'client' ? base : '/'}@id/__x00__`;
    const importers = new Set<string | undefined>();
    const resourcesIn = this.resourcesIn.bind(this);
    const { uses } = this;
    return {
      name: 'ararat:resources',

      watchChange: () => this.byFolder.clear(),

      resolveId: {
        filter: { id: /^(ararat|@)/ },
        handler(specifier, importer) {
          if (!isBundled && isArarat(specifier)) importers.add(importer);
          return specifier.startsWith(MEDIA) || specifier.startsWith(RESOURCES)
            ? `\0${specifier}`
            : undefined;
        },
      },

      load: {
        filter: { id: /ararat:/ },
        handler(id) {
          if (id.startsWith(`\0${MEDIA}`)) return systemMediaModule(nameIn(MEDIA, id));
          if (!id.startsWith(`\0${RESOURCES}`)) return undefined;
          const resources = resourcesIn(nameIn(RESOURCES, id));
          for (const file of resources.files) (uses ?? this.addWatchFile.bind(this))(file);
          return resources.toModule();
        },
      },

      transform: {
        // By then a .vue or .svelte file is JavaScript.
        order: 'post',
        filter: { id: { exclude: OWN_MODULES } },
        handler: (code, id) => {
          const needed = id.startsWith('\0') ? [] : this.neededBy(id, code, isArkTS(id) || importers.has(id));
          // After the code, they move no line of the source map. Imports run first anyway.
          const imports = needed.map((each) => `\nimport ${JSON.stringify(urlPrefix + each)};`);
          return needed.length > 0 ? { code: code + imports.join(''), map: null } : undefined;
        },
      },
    };
  }
}
