// Lets a build take over the component instances of the build before it.
import { afterBuild, buildInto, buildScope } from '../../../node/cursor.ts';
import { isEquivalent } from '../../../node/equivalence.ts';
import type { TreeNode } from '../../../node/tree.ts';
import { live } from '../../../state/live.ts';
import { membersOf } from '../../../state/members.ts';
import { Atom } from '../../../state/signal.ts';
import type { CommonAttribute } from '../../../view/common.ts';
import { traitDecorator, traitsOf, type Traits } from '../../../view/component/component-decorators.ts';
import type { ComponentNode, PropValues } from '../../../view/component/component-node.ts';
import {
  appear,
  assignProps,
  contentRoot,
  createNode,
  instantiate,
  type Usage,
} from '../../../view/component/component.ts';
import { View } from '../../../view/component/view.ts';
import { wrapInCommon } from '../../../view/component/wrapper.ts';
import { readArgument, readValue } from '../../../view/scope.ts';
import { familyOf, isComponent, latest, type Class } from './classes.ts';
import { contents, takeHeld } from './holdings.ts';

/** The boundaries that have been built again since the last swap began. */
export const rebuilt = new Set<TreeNode>();
/** What each component was last given for the fields that take their parent's value once. */
const given = new WeakMap<ComponentNode, Map<string, unknown>>();

/** Runs the build of a component or a mounted function again. Its hooks have run, and do not. */
export function buildAgain(boundary: TreeNode): void {
  const { view } = boundary as ComponentNode;
  rebuilt.add(boundary);
  if (!view) return buildInto(boundary, contents.get(boundary) as () => void);
  buildScope(() => buildInto(contentRoot(boundary as ComponentNode, view), () => view.build()));
}

/** Enough of a value to tell an edit to it, and safe from the component's own changes. */
function sketch(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null)
    return depth > 0 && typeof value === 'function' ? 0 : value;
  const entries = depth < 3 ? Object.entries(value).slice(0, 30) : [];
  return Object.fromEntries(entries.map(([key, inner]) => [key, sketch(inner, depth + 1)]));
}

function noteGiven(node: ComponentNode, view: View, props: PropValues): void {
  const sketches = new Map<string, unknown>();
  given.set(node, sketches);
  for (const name of Object.keys(props))
    if (isAssigned(view, name)) node.guard(name, () => sketches.set(name, sketch(Reflect.get(view, name))));
}

function isAssigned(view: View, name: string): boolean {
  const input = membersOf(view).get(name)?.input;
  return input !== 'followed' && input !== 'none';
}

/** Only handlers, builders and values that differ from the last are assigned again. The rest become undefined. */
function freshProps(node: ComponentNode, view: View, props: PropValues): PropValues {
  const sketches = given.get(node);
  const fresh = ([name, source]: [string, unknown]): [string, unknown] => {
    if (!isAssigned(view, name)) return [name, source];
    const read = membersOf(view).get(name)?.input === 'assigned' ? readArgument : readValue;
    const value = node.guard(`the value for '${name}'`, () => read(source));
    const isNew = sketches !== undefined && !isEquivalent(sketches.get(name), sketch(value), name);
    sketches?.set(name, sketch(value));
    return [name, isNew || typeof value === 'function' ? live(() => value) : undefined];
  };
  return Object.fromEntries(Object.entries(props).map(fresh));
}

function adopt(node: ComponentNode, view: View, parent: TreeNode, usage: Usage): void {
  const { props } = usage;
  const hasCallback = (name: string): boolean =>
    membersOf(view).get(name)?.input === 'followed' &&
    typeof node.guard(name, () => Reflect.get(view, name)) === 'function';
  const names = Object.keys(props);
  const isAlike = String(names) === String(Object.keys(node.props)) && !names.some(hasCallback);
  node.owner = parent;
  parent.insert(node);
  // With the same object, a @Prop that the component has changed stays so.
  node.props = Object.assign(isAlike ? node.props : {}, props);
  node.propsReplaced?.changed();
  for (const binding of node.propBindings ?? []) binding.run();
  assignProps(node, view, { ...usage, props: freshProps(node, view, props) });
  afterBuild(() => node.disposed || buildAgain(node));
}

function create(parent: TreeNode, usage: Usage): CommonAttribute {
  const node = createNode(parent, { ...usage, props: { ...usage.props } });
  node.propsReplaced = new Atom(`the props of ${node.name}`);
  parent.insert(node);
  const view = instantiate(node, usage);
  if (view) noteGiven(node, view, usage.props);
  if (view) afterBuild(() => appear(node, view));
  return wrapInCommon(node);
}

const adopting = new WeakSet<object>();

function adoptOr(otherwise: NonNullable<Traits['use']>): Traits {
  const use: Traits['use'] = (parent, usage) => {
    const node = takeHeld(familyOf(usage.type), parent) as ComponentNode | undefined;
    if (!node?.view) return otherwise(parent, { ...usage, type: latest(usage.type) });
    adopt(node, node.view, parent, usage);
    return wrapInCommon(node);
  };
  adopting.add(use);
  return { use };
}

export function takeOverCreation<Type extends Class | typeof View>(type: Type): Type {
  const { use = create } = traitsOf(type);
  if ((type === View || isComponent(type)) && !adopting.has(use)) traitDecorator(() => adoptOr(use))(type);
  return type;
}
