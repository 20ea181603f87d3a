// Follows what an app imports through Ararat's own code, to learn which optional code it cannot reach.
// The module graph alone does not tell, since `ararat` leads to every module.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { COMPUTED_CALL } from '../../values/strippable.ts';
import { ownRoot } from '../files.ts';
import { systemModuleCode, systemModuleId } from '../system-modules.ts';
import { outlineOf, type Imported, type Outline } from './outline.ts';
import { ANY_ATTRIBUTE, asCall, type Optional, type Piece, type Table } from './pieces.ts';

export interface Module extends Outline {
  readonly id: string;
}

/** The `sideEffects` of package.json: all of such a module runs, used or not. */
const hasSideEffects = (id: string): boolean =>
  id.startsWith(`${ownRoot}/components/`) || id.startsWith(`${ownRoot}/src/tooling/client/`);

/** The node core holds the tables, and looks up only the names that other code has given it. */
const isNodeCore = (id: string): boolean => id.startsWith(`${ownRoot}/src/node/`);

const asKey = (name: string): string => `[key ${name}]`;

export class Reach {
  private readonly modules = new Map<string, Module>();
  private readonly mentioned = new Set<string>();
  /** By name, what is reached once it is mentioned. */
  private readonly waiting = new Map<string, (() => void)[]>();
  private readonly pieces = new Set<Piece>();
  private readonly tables = new Set<Table>();
  private readonly wholeTables = new Set<Table>();
  private readonly wholeModules = new Set<Module>();
  private readonly optional = new Map<Optional, Module>();
  /** Work is queued, since the chains of use are longer than the stack is deep. */
  private readonly queue: (() => void)[] = [];

  /** The app has the name, and may do anything with it. */
  mention(name: string): void {
    this.note(name);
    this.note(asCall(name));
  }

  private note(name: string): void {
    if (this.mentioned.has(name)) return;
    this.mentioned.add(name);
    this.queue.push(...(this.waiting.get(name) ?? []));
  }

  /** The app imports these names from one of Ararat's modules. */
  import(id: string, names: Iterable<string>): void {
    const module = this.module(id);
    for (const name of hasSideEffects(id) ? ['*'] : names) this.useExport(module, name);
  }

  /** For each module, the optional code in it that nothing reaches. */
  unreached(): Map<Module, Optional[]> {
    for (let next = this.queue.pop(); next; next = this.queue.pop()) next();
    const found = new Map<Module, Optional[]>();
    for (const [optional, module] of this.optional) {
      if (!this.pieces.has(optional.piece)) found.set(module, [...(found.get(module) ?? []), optional]);
    }
    return found;
  }

  private module(id: string): Module {
    let module = this.modules.get(id);
    if (!module) {
      module = { ...outlineOf(id, systemModuleCode(id) ?? readFileSync(id, 'utf8')), id };
      this.modules.set(id, module);
    }
    return module;
  }

  /** Undefined for another package. */
  private resolve(importer: Module, specifier: string): Module | undefined {
    if (specifier.startsWith('.')) return this.module(posix.join(posix.dirname(importer.id), specifier));
    const id = specifier.startsWith(`${ownRoot}/`) ? specifier : systemModuleId(specifier);
    return id ? this.module(id) : undefined;
  }

  /** Where a name is declared. A namespace has a module and no table. */
  private findExport(module: Module, name: string): [Module, Table?] | undefined {
    if (name === '*') return [module];
    const exported = module.exports.get(name);
    if (typeof exported === 'string') return this.findVariable(module, exported);
    if (exported) return this.findImport(module, exported);
    for (const from of module.stars) {
      const found = this.findImport(module, { from, name });
      if (found) return found;
    }
    return undefined;
  }

  private findImport(importer: Module, { from, name }: Imported): [Module, Table?] | undefined {
    const module = this.resolve(importer, from);
    return module && this.findExport(module, name);
  }

  private findVariable(module: Module, name: string): [Module, Table?] | undefined {
    const table = module.variables.get(name);
    const imported = module.imports.get(name);
    return table ? [module, table] : imported && this.findImport(module, imported);
  }

  private useExport(module: Module, name: string): void {
    this.use(this.findExport(module, name));
  }

  /** With `member`, only that is read of it. */
  private use(found: [Module, Table?] | undefined, member?: string): void {
    if (!found) return;
    const [module, table] = found;
    if (!table) return member ? this.useExport(module, member) : this.useModule(module);
    const entry = member && table.spreads.length === 0 && table.entries.get(member);
    this.reach(module, module.loading);
    if (!entry) return this.useWhole(module, table);
    this.reach(module, entry.piece);
    this.reach(module, table.rest);
  }

  private useModule(module: Module): void {
    if (this.wholeModules.has(module)) return;
    this.wholeModules.add(module);
    this.reach(module, module.loading);
    for (const name of module.exports.keys()) this.useExport(module, name);
    for (const from of module.stars) this.use(this.findImport(module, { from, name: '*' }));
    if (hasSideEffects(module.id))
      for (const table of module.variables.values()) this.useWhole(module, table);
  }

  private useWhole(module: Module, table: Table): void {
    if (this.wholeTables.has(table)) return;
    this.wholeTables.add(table);
    this.reach(module, table.rest);
    for (const [name, { piece }] of table.entries) {
      this.note(asKey(name));
      this.reach(module, piece);
    }
    for (const name of table.spreads) this.use(this.findVariable(module, name));
  }

  private useAsAttributes(module: Module, table: Table): void {
    if (this.tables.has(table)) return;
    this.tables.add(table);
    this.reach(module, module.loading);
    this.reach(module, table.rest);
    for (const [name, entry] of table.entries)
      this.reachIf(
        [
          ...(entry.needsCall ? [asCall(name)] : [name, asKey(name), asKey(entry.storedAs ?? name)]),
          COMPUTED_CALL,
          ANY_ATTRIBUTE,
        ],
        module,
        entry,
      );
    for (const name of table.spreads) {
      const found = this.findVariable(module, name);
      if (found?.[1]) this.useAsAttributes(found[0], found[1]);
      else this.use(found);
    }
  }

  private reachIf(names: readonly string[], module: Module, optional: Optional): void {
    this.optional.set(optional, module);
    const reach = (): void => this.reach(module, optional.piece);
    for (const name of names) {
      if (this.mentioned.has(name)) reach();
      else this.waiting.set(name, [...(this.waiting.get(name) ?? []), reach]);
    }
  }

  /** The words of the strings in a piece, and in the constants that it uses. */
  private wordsIn(module: Module, { names, uses }: Piece): string[] {
    const ofConstant = ([variable, member]: Piece['uses'][number]): string[] => {
      const found = this.findVariable(module, variable);
      const [home, table] = (found && !found[1] && member ? this.findExport(found[0], member) : found) ?? [];
      if (!home || !table) return [];
      const entry = member && table.entries.get(member);
      if (entry) return this.wordsIn(home, entry.piece);
      const spreads = {
        ...table.rest,
        uses: [...table.rest.uses, ...table.spreads.map((name) => [name] as const)],
      };
      const pieces = [spreads, ...[...table.entries.values()].map(({ piece }) => piece)];
      return pieces.flatMap((piece) => this.wordsIn(home, piece));
    };
    return [...[...names].flatMap((text) => text.match(/\S+/g) ?? []), ...uses.flatMap(ofConstant)];
  }

  private reach(module: Module, piece: Piece): void {
    if (this.pieces.has(piece)) return;
    this.pieces.add(piece);
    this.queue.push(() => {
      for (const name of piece.names) this.note(name);
      for (const name of piece.keys) this.note(asKey(name));
      if (piece.readsAnyAttribute && !isNodeCore(module.id)) this.note(ANY_ATTRIBUTE);
      for (const [variable, member] of piece.uses) this.use(this.findVariable(module, variable), member);
      for (const from of piece.loads) this.use(this.findImport(module, { from, name: '*' }));
      for (const table of piece.tables) this.useAsAttributes(module, table);
      for (const part of piece.parts) {
        const names = this.wordsIn(module, part.keptBy);
        this.reachIf(part.isMethod ? [...names, COMPUTED_CALL] : names, module, part);
      }
    });
  }
}
