// A changed class takes over the instances of its earlier versions: their prototypes are emptied, and inherit from its own.
import { ensureCell, membersOf } from '../../../state/members.ts';
import { Builder } from '../../../view/component/builder.ts';
import { ComponentNode, nodeOf } from '../../../view/component/component-node.ts';
import { construct } from '../../../view/component/component.ts';
import { View, type ViewClass } from '../../../view/component/view.ts';
import { runHook } from '../../../view/scope.ts';
import type { UnitFacts } from '../../hot/manifest.ts';
import { allUnits, tokens, Unsafe, type Differs, type Scope, type Unit, type Version } from './units.ts';

export type Class = new () => object;
export type Initials = Readonly<Record<string, ((this: object) => unknown) | undefined>>;

export interface ClassVersion extends Version {
  readonly value: Class;
  readonly initials: Initials;
  /** A field has the same mark in two versions if it starts with the same value. */
  readonly marks: ReadonlyMap<string, object>;
  readonly family: Family;
  readonly members: PropertyDescriptorMap;
  readonly base: object | null;
}

interface Family {
  readonly versions: ClassVersion[];
  current?: ClassVersion;
}

const versions = new WeakMap<object, ClassVersion>();
/** The components that a swap has seen, and so has given their class's latest fields. */
const caughtUp = new WeakSet<View>();

export const isComponent = (type: unknown): boolean =>
  typeof type === 'function' && type.prototype instanceof View;

export const familyOf = (type: object): object => versions.get(type)?.family ?? type;

export const latest = <Type extends object>(type: Type): Type =>
  (versions.get(type)?.family.current?.value as Type) ?? type;

function changedFields({ facts: before }: Version, after: UnitFacts, differs: Differs): string[] {
  return Object.keys({ ...before.fields, ...after.fields }).filter((name) => {
    const [old, next] = [before.fields?.[name], after.fields?.[name]];
    return !old || !next || old.hash !== next.hash || next.uses.some(differs);
  });
}

function obstacleTo(
  previous: ClassVersion,
  facts: UnitFacts,
  changed: readonly string[],
): string | undefined {
  const { facts: before, value: type } = previous;
  const sealed = before.sealed ?? facts.sealed;
  if (sealed) return `changed, and has ${sealed}`;
  if (typeof HTMLElement === 'function' && type.prototype instanceof HTMLElement)
    return 'changed, and is an element';
  if ('onCreate' in type.prototype) return 'changed, and ran when the app started';
  const step = Object.keys({ ...before.setUp, ...facts.setUp }).find(
    (key) => before.setUp?.[key] !== facts.setUp?.[key],
  );
  if (step) return `changed in ${step}, which has had its effect already`;
  const redecorated = Object.entries(before.fields ?? {}).find(
    ([name, { decorators }]) => decorators !== (facts.fields?.[name]?.decorators ?? decorators),
  );
  if (redecorated) return `changed the decorators of '${redecorated[0]}'`;
  const field = changed.find((name) => facts.fields?.[name]?.isStatic === false);
  return field && !isComponent(type)
    ? `changed its field '${field}', which the objects made from it have`
    : undefined;
}

function retire(version: ClassVersion, { value: heir }: ClassVersion): void {
  const prototype = version.value.prototype as object;
  for (const key of Reflect.ownKeys(prototype)) Reflect.deleteProperty(prototype, key);
  Object.setPrototypeOf(prototype, heir.prototype as object);
  if (!isComponent(heir)) return;
  // What was given the class before, such as defineElement, goes on making instances of it.
  function build(this: View): void {
    if (!caughtUp.has(this)) catchUp(this, version, version.family.current ?? version);
    (heir.prototype as View).build.call(this);
  }
  Object.defineProperty(prototype, 'build', { value: build, configurable: true, writable: true });
}

function install(version: ClassVersion): void {
  const { family, value: type, members, base } = version;
  family.current = version;
  Reflect.deleteProperty(type.prototype, 'build');
  Object.setPrototypeOf(Object.defineProperties(type.prototype, members), base);
  for (const other of family.versions) if (other !== version) retire(other, version);
  // A subclass calls the constructor of whatever it inherits from now.
  for (const { current } of allUnits()) {
    const isHeir =
      current.facts.kind === 'class' && familyOf(Object.getPrototypeOf(current.value)) === family;
    if (isHeir) Object.setPrototypeOf(current.value, type);
  }
}

export interface ClassSource {
  readonly facts: UnitFacts;
  readonly scope: Scope;
  readonly make: () => Class;
  readonly initials: Initials;
}

/** Evaluates a class. `unit` has its earlier version, if there is one. */
export function classVersion(
  source: ClassSource,
  unit: () => Unit | undefined,
  differs: Differs,
): ClassVersion {
  const { facts, make } = source;
  const previous = unit()?.current as ClassVersion | undefined;
  const changed = previous ? changedFields(previous, facts, differs) : [];
  const obstacle = previous && obstacleTo(previous, facts, changed);
  if (obstacle) throw new Unsafe(`${unit()?.place} ${obstacle}`);

  const type = make();
  const fields = Object.entries(facts.fields ?? {});
  const mark = (name: string): object =>
    (changed.includes(name) ? undefined : previous?.marks.get(name)) ?? {};
  const version: ClassVersion = {
    ...source,
    value: type,
    marks: new Map(fields.map(([name]) => [name, mark(name)])),
    family: previous?.family ?? { versions: [] },
    members: Object.getOwnPropertyDescriptors(type.prototype),
    base: Object.getPrototypeOf(type.prototype) as object | null,
    install: () => install(version),
    remake: (others) => classVersion(source, unit, others),
  };
  for (const [name, { isStatic }] of fields) {
    if (previous && isStatic && !changed.includes(name))
      Reflect.set(type, name, Reflect.get(previous.value, name));
  }
  const hasNewConstants = changed.some((name) => previous?.facts.fields?.[name]?.isStatic);
  tokens.set(type, (previous && !hasNewConstants && tokens.get(previous.value)) || {});
  versions.set(type, version);
  version.family.versions.push(version);
  version.family.current ??= version;
  return version;
}

/** A standard decorator declares its field only as the first instance is made. */
function declareFields(view: View, node: ComponentNode): void {
  const type = latest(view.constructor) as ViewClass;
  const scratch = new ComponentNode(node.name, node.owner, node.props);
  construct(scratch, type);
  scratch.dispose();
  Object.setPrototypeOf(view, type.prototype as object);
}

function startField(view: View, node: ComponentNode, name: string, { initials }: ClassVersion): void {
  const member = membersOf(view).get(name);
  const isNew = !Object.hasOwn(view, name);
  if (!isNew && Object.hasOwn(node.props, name)) return;
  const value = initials[name]?.call(view);
  // Others may hold its cell, as those that consume it do.
  if (!isNew && member?.input !== 'followed') return void Reflect.set(view, name, value);
  Object.defineProperty(view, name, { value, configurable: true, enumerable: true, writable: true });
  if (member) ensureCell(view, member);
  if (isNew) member?.start?.(view, member, node);
}

/** Gives a component the fields that are new, and restarts those whose initial value has changed. */
export function catchUp(view: View, from: ClassVersion, to: ClassVersion): void {
  const node = nodeOf(view);
  const fields = Object.entries(to.facts.fields ?? {}).filter(
    ([name, { isStatic }]) => !isStatic && from.marks.get(name) !== to.marks.get(name),
  );
  caughtUp.add(view);
  runHook(node, `updating ${node.name}`, () => {
    if (fields.some(([name, { decorators }]) => decorators && !membersOf(view).has(name)))
      declareFields(view, node);
    for (const [name] of fields) startField(view, node, name, to);
    for (const name of to.facts.bound ?? [])
      Reflect.set(view, name, Builder(methodOf(to, name, view)).bind(view));
  });
}

function methodOf({ members }: ClassVersion, name: string, view: View): () => void {
  return (members[name].value ?? members[name].get?.call(view)) as () => void;
}
