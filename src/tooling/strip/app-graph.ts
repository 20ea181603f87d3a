// Goes through the modules of an app and its libraries, as the bundler has them after every plugin.
import type { Rolldown } from 'vite';
import { isFile, isOwn } from '../files.ts';
import { isSystemModuleId } from '../system-modules.ts';
import { mentionsIn, type Mentions } from './mentions.ts';
import type { Reach } from './reach.ts';

/** The bundler's helpers and the libraries that Ararat is built on call no attribute, and Pixi is large. */
const KNOWN =
  /^\0(vite|rolldown|@oxc-project)|\/node_modules\/(lit(-html|-element)?|@lit\/[^/]+|pixi\.js|@preact\/signals-core)\//;

const isArarat = (id: string): boolean => isOwn(id) || isSystemModuleId(id);

/** The id of a module in the bundle is a file's path, or one that a plugin made up. Any other is external. */
const isBundled = (id: string): boolean => /^(\0|__vite-)/.test(id) || isFile(id.split('?')[0]);

export class AppGraph {
  readonly seen = new Set<string>();
  /** Whether some code is out of sight, so that it may use anything. */
  isOpen = false;

  constructor(
    private readonly context: Rolldown.PluginContext,
    private readonly reach: Reach,
  ) {}

  async addEntries(inputs: readonly string[]): Promise<void> {
    for (const input of inputs) {
      const resolved = await this.context.resolve(input, undefined, { isEntry: true });
      if (resolved) await this.addEntry(resolved.id);
      else this.isOpen = true;
    }
    // Plugins may add entries as they go.
    for (let more = this.missedEntries(); more.length > 0 && !this.isOpen; more = this.missedEntries())
      for (const id of more) await this.addEntry(id);
  }

  missedEntries(context = this.context): string[] {
    return [...context.getModuleIds()].filter(
      (id) => !this.seen.has(id) && context.getModuleInfo(id)?.isEntry,
    );
  }

  private async addEntry(id: string): Promise<void> {
    if (isArarat(id)) this.isOpen = true;
    await this.add(id);
  }

  // Ararat's own modules are never loaded here: their transform is what waits for the answer.
  private async add(id: string): Promise<void> {
    if (this.seen.has(id) || this.isOpen) return;
    this.seen.add(id);
    if (KNOWN.test(id)) return;
    const info = await this.context.load({ id, resolveDependencies: true });
    const mentions = typeof info?.code === 'string' ? mentionsIn(id, info.code) : undefined;
    if (!mentions || mentions.isOpaque) return void (this.isOpen = true);
    for (const name of mentions.names) this.reach.mention(name);
    const imported = [...info.importedIds, ...info.dynamicallyImportedIds];
    const others = await this.resolveImports(id, mentions, imported);
    await Promise.all(others.map((other) => this.add(other)));
  }

  /** Notes what the module takes from Ararat, and returns the other modules that it imports. */
  private async resolveImports(id: string, { imports }: Mentions, imported: string[]): Promise<string[]> {
    const unexplained = new Set(imported);
    for (const [specifier, names] of imports) {
      const resolved = await this.context.resolve(specifier, id);
      if (!resolved || resolved.external) this.isOpen = true;
      else if (isArarat(resolved.id)) this.reach.import(resolved.id, names);
      if (resolved) unexplained.delete(resolved.id);
    }
    // These came by `require`, which does not say what is used.
    for (const other of unexplained) {
      if (isArarat(other)) this.reach.import(other, ['*']);
      else if (!isBundled(other)) this.isOpen = true;
    }
    return imported.filter((other) => !isArarat(other));
  }
}
