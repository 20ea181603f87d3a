// One run of an instrumented module. hot/instrument.ts writes the calls of these methods.
import type { Manifest } from '../../hot/manifest.ts';
import { classVersion, type Class, type Initials } from './classes.ts';
import { takeOverCreation } from './components.ts';
import {
  isSame,
  Module,
  modules,
  now,
  proxyFor,
  read,
  Unit,
  Unsafe,
  type Scope,
  type Version,
} from './units.ts';

/** Why the page cannot take what has been saved. */
export const obstacles: string[] = [];

function obstacleTo({ first, hasFinished }: Module, next: Manifest): string | undefined {
  if (!hasFinished) return `${first.file} did not run to its end`;
  if (first.enums !== next.enums) return `an enum in ${first.file} changed`;
  if (next.hasNamespace) return `${first.file} has a namespace, which cannot run twice`;
  for (const [key, { kind, label }] of Object.entries({ ...first.units, ...next.units })) {
    const isInBoth = Object.hasOwn(first.units, key) && Object.hasOwn(next.units, key);
    if (kind === 'statement' && !isInBoth) return `${label} in ${first.file} was added, changed or removed`;
  }
  return undefined;
}

export class ModuleRun {
  private readonly module: Module;
  private readonly isFirst: boolean;

  constructor(
    id: string,
    private readonly manifest: Manifest,
    private readonly scope: Scope,
  ) {
    this.isFirst = !modules.has(id);
    this.module = modules.get(id) ?? new Module(manifest);
    modules.set(id, this.module);
    const obstacle = !this.isFirst && obstacleTo(this.module, manifest);
    if (obstacle) obstacles.push(obstacle);
    for (const unit of this.module.units.values()) unit.staged = undefined;
    this.module.scopes.push(scope);
    this.module.isOpen = now.isStarting = true;
    // For a module that throws or awaits.
    queueMicrotask(() => (now.isStarting = false));
  }

  close(): void {
    this.module.hasFinished = true;
    this.module.isOpen = now.isStarting = false;
  }

  private find(key: string): Unit | undefined {
    const unit = this.module.units.get(key);
    if (unit && unit.current.facts.kind !== this.manifest.units[key].kind)
      obstacles.push(`${unit.place} changed its kind`);
    return unit;
  }

  private add(key: string, version: Version): Unit {
    const unit = new Unit(this.module, version);
    this.module.units.set(key, unit);
    return unit;
  }

  private versionOf(key: string, value: unknown): Version {
    return { facts: this.manifest.units[key], scope: this.scope, value };
  }

  private differs(unit: Unit | undefined, name: string): boolean {
    return unit !== undefined && !isSame(read(unit.current.scope, name), read(this.scope, name));
  }

  private hasChanged(key: string, unit: Unit): boolean {
    const { hash, uses } = this.manifest.units[key];
    return hash !== unit.current.facts.hash || uses.some((name) => this.differs(unit, name));
  }

  /** The value of a unit that can be made again. */
  private make(key: string, make: () => Version): unknown {
    const unit = this.find(key);
    if (!unit) return this.add(key, make()).current.value;
    try {
      if (obstacles.length === 0 && this.hasChanged(key, unit)) unit.staged = make();
    } catch (error) {
      if (!(error instanceof Unsafe)) throw error;
      obstacles.push(error.message);
    }
    return (unit.staged ?? unit.current).value;
  }

  fn(key: string, value: unknown): unknown {
    const version = this.versionOf(key, value);
    const unit = this.find(key) ?? this.add(key, version);
    if (unit.current !== version) unit.staged = version;
    return (unit.proxy ??= proxyFor(unit));
  }

  lifted(key: string): unknown {
    return this.module.units.get(key)?.proxy;
  }

  data(key: string, compute: () => unknown): unknown {
    const remake = (): Version => ({ ...this.versionOf(key, compute()), remake });
    return this.make(key, remake);
  }

  type(key: string, evaluate: () => Class, initials: Initials): unknown {
    const unit = (): Unit | undefined => this.module.units.get(key);
    const make = (): Class => takeOverCreation(evaluate());
    const source = { facts: this.manifest.units[key], scope: this.scope, make, initials };
    return this.make(key, () => classVersion(source, unit, (name) => this.differs(unit(), name)));
  }

  /** Whether a statement, or a value that may have effects, is to run. */
  runs(key: string): boolean {
    const unit = this.find(key);
    const isStatement = this.manifest.units[key].kind === 'statement';
    if (unit && this.hasChanged(key, unit))
      obstacles.push(`${unit.place} changed, and ran when the app started`);
    if (unit || (isStatement && !this.isFirst)) return false;
    if (isStatement) this.add(key, this.versionOf(key, undefined));
    return true;
  }

  made(key: string, value: unknown): unknown {
    return this.add(key, this.versionOf(key, value)).current.value;
  }

  kept(key: string): unknown {
    return this.module.units.get(key)?.current.value;
  }

  /** Gives variables the values that the app has assigned to them. */
  share(names: readonly string[]): void {
    const { variables, units } = this.module;
    for (const name of names)
      if (variables.has(name) && !units.get(name)?.staged) this.scope[name][1]?.(variables.get(name));
  }

  wrote<Result>(result: Result, names: readonly string[]): Result {
    for (const name of names) {
      this.module.variables.set(name, read(this.scope, name));
      this.module.assign(name, read(this.scope, name));
    }
    return result;
  }
}
