// Hot swapping under `ararat dev`. The page runs each new bundle of the app's own modules, so Ararat and the
// libraries go in a file of their own, which must come out the same every time.
import { relative } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { ENTRY_URL } from '../entry.ts';
import { isFile, isUsers, ownFile, readText, toId } from '../files.ts';
import { instrument } from './instrument.ts';
import type { BuildFacts } from './manifest.ts';
import { hashText } from './reading.ts';
import { HOT_CLIENT } from './vite-server.ts';

const ENTRY = `\0${ENTRY_URL}`;
/** A save may well be the first to import these. */
const ALWAYS = ['src/index', 'src/internal'].map(ownFile);
const isStyle = (id: string): boolean => /\.(css|less|s[ac]ss|styl)$/.test(id);
const isCommonJs = (id: string): boolean =>
  id.endsWith('.js') &&
  isFile(id) &&
  /^\s*(module\.exports|exports\.\w+)\s*=|typeof (exports|module)\b/m.test(readText(id));
const isScript = (id: string): boolean =>
  id === ENTRY || (isUsers(id) && /\.(ets|m?[tj]sx?)$/.test(id) && !isCommonJs(id));
/** An icon's module only adds it to a table, which does no harm twice. */
const isApps = (id: string): boolean =>
  isScript(id) || id.endsWith('.html') || id.startsWith('\0ararat:media:') || (isUsers(id) && isStyle(id));

let builds = 0;

export class HotBundle {
  /** By id, the name and a hash of each module that can be swapped. */
  private readonly sources = new Map<string, readonly [name: string, hash: string]>();
  private readonly exposed = new Set<string>();
  private readonly build = ++builds;
  private page = '';

  constructor(private readonly root: string) {}

  plugin(): Plugin {
    const { root, sources, exposed } = this;
    return {
      name: 'ararat:hot',
      resolveId: (id, importer) => (!importer && exposed.has(id) ? id : undefined),
      transform: (code, id) => {
        if (id.endsWith('.html')) this.page = hashText(code);
        if (!isScript(id)) return undefined;
        const name = id === ENTRY ? "the app's start" : toId(relative(root, id));
        sources.set(id, [name, hashText(code)]);
        return instrument(code, name, name, HOT_CLIENT);
      },
      // Vite corrects each source map for the imports that it rewrites. For the libraries, that is a quarter of a save.
      generateBundle: {
        order: 'pre',
        handler(_, output) {
          for (const chunk of Object.values(output))
            if (chunk.type === 'chunk' && !chunk.moduleIds.some(isApps)) chunk.map = null;
        },
      },
      // As entries they keep all their exports, so the next save may use more of them.
      moduleParsed({ id, importedIds }) {
        for (const library of isApps(id) ? [...ALWAYS, ...importedIds] : []) {
          if (isApps(library) || isStyle(library) || exposed.has(library)) continue;
          exposed.add(library);
          this.emitFile({ type: 'chunk', id: library, name: 'exports', preserveSignature: 'strict' });
        }
      },
    };
  }

  get output(): Rolldown.OutputOptions {
    let libraries: Set<string> | undefined;
    const name = (id: string, graph: Rolldown.ChunkingContext): string | null => {
      if (!libraries) {
        libraries = new Set(this.exposed);
        for (const each of libraries)
          for (const next of graph.getModuleInfo(each)?.importedIds ?? []) libraries.add(next);
      }
      return libraries.has(id) ? 'libraries' : null;
    };
    // A browser runs a URL once, and a save may bring back the very code of an earlier one.
    const fileName = ({ moduleIds }: Rolldown.PreRenderedChunk): string =>
      `assets/[name]-[hash]${moduleIds.some(isApps) ? `-${this.build}` : ''}.js`;
    return {
      codeSplitting: { groups: [{ name }] },
      minifyInternalExports: false,
      entryFileNames: fileName,
      chunkFileNames: fileName,
    };
  }

  describe(output: Rolldown.RolldownOutput['output'], loose: readonly [string, Uint8Array][]): BuildFacts {
    const chunks = output.filter((item) => item.type === 'chunk');
    const modules = chunks.flatMap(({ fileName, moduleIds }) =>
      moduleIds.flatMap((id) => (this.sources.has(id) ? [[this.sources.get(id)?.[0], fileName]] : [])),
    );
    const styles = output.map(({ fileName }) => fileName).filter(isStyle);
    const assets = output
      .map(({ fileName }) => fileName)
      .filter((name) => !/\.(js|map|html|css)$/.test(name));
    return {
      version: hashText(String([[...this.sources].sort(), styles])),
      fixed: {
        'the HTML page changed': this.page,
        'a picture or another file changed': hashText(
          String([assets.sort(), loose.map(([path, data]) => path + hashText(data))]),
        ),
        'the resources, data files or libraries that the app imports changed':
          chunks.find(({ name }) => name === 'libraries')?.fileName ?? '',
      },
      modules: Object.fromEntries(modules) as Record<string, string>,
      styles,
    };
  }
}
