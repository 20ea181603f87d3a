// Takes the attributes and optional parts that an app cannot reach out of Ararat's modules.
import type { Environment, Plugin, Rolldown } from 'vite';
import { OWN_MODULES } from '../files.ts';
import { AppGraph } from './app-graph.ts';
import { formsOf } from './mentions.ts';
import type { Optional } from './pieces.ts';
import { Reach } from './reach.ts';

/** Blanks stand where the code was, so that the source map still holds. */
function without(code: string, cuts: readonly Optional[]): string {
  let result = code;
  for (const { start, end, replacement } of cuts.toSorted((a, b) => b.start - a.start)) {
    const blanks = code.slice(start, end).replace(/[^\r\n]/g, ' ');
    const indent = Math.min(replacement.length, blanks.search(/[\r\n]|$/));
    result = result.slice(0, start) + replacement + blanks.slice(indent) + result.slice(end);
  }
  return result;
}

/** The dev server never has all the modules at once, and others go on to use a library or a server's build. */
export function buildsWholeApp({ command, consumer, build }: Environment['config']): boolean {
  const { preserveEntrySignatures, experimental } = build.rolldownOptions;
  const isUsedByOthers = consumer !== 'client' || Boolean(build.lib || preserveEntrySignatures);
  return command === 'build' && !isUsedByOthers && !experimental?.incrementalBuild;
}

/** `keep` are names to treat as mentioned. */
export function stripPlugin(keep: readonly string[]): Plugin {
  let inputs: string[] = [];
  let graph: AppGraph | undefined;
  /** By module, the code that it has on disk and the code to use in its place. */
  let stripped: Promise<Map<string, readonly [before: string, after: string]>> | undefined;

  async function strip(context: Rolldown.PluginContext): NonNullable<typeof stripped> {
    const reach = new Reach();
    for (const name of keep.flatMap(formsOf)) reach.mention(name);
    const app = (graph = new AppGraph(context, reach));
    await app.addEntries(inputs);
    const cuts = app.isOpen ? [] : [...reach.unreached()];
    return new Map(cuts.map(([{ id, code }, optional]) => [id, [code, without(code, optional)]]));
  }

  return {
    name: 'ararat:strip',

    // A watcher builds again with the same plugin, and the app may use more by then.
    buildStart({ input }) {
      inputs = Object.values(input);
      graph = stripped = undefined;
    },

    transform: {
      // The other modules have nothing to cut, and need not wait.
      filter: { id: OWN_MODULES, code: /attribute|strippable|ifMentioned/i },
      async handler(code, id) {
        const [before, after] = (await (stripped ??= strip(this))).get(id) ?? [];
        return code === before ? { code: after, map: null } : undefined;
      },
    },

    buildEnd(error) {
      const [missed] = error || !graph || graph.isOpen ? [] : graph.missedEntries(this);
      if (!missed) return;
      this.warn(
        `${missed} became an entry after Ararat had left out what the others do not use. If it uses Ararat, give the plugin \`keep: 'all'\`.`,
      );
    },
  };
}
