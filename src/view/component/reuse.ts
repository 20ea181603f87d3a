import { TreeNode } from '../../node/tree.ts';
import type { CommonAttribute, ReuseOptions } from '../common.ts';
import { wrapInCommon } from './wrapper.ts';
import type { Reactive } from '../../state/live.ts';
import { membersOf } from '../../state/members.ts';
import type { Owner } from '../../state/owner.ts';
import { Atom } from '../../state/signal.ts';
import { checkArguments } from '../../values/takes.ts';
import { traitDecorator, type Traits } from './component-decorators.ts';
import { ComponentNode, componentOf, componentsIn } from './component-node.ts';
import { appear, construct, createNode, instantiate, type Usage } from './component.ts';
import { afterChain, readArgument, readValue, runHook } from '../scope.ts';
import type { View } from './view.ts';

/** Brings a component that has been taken from the pool up to date with its new props. */
type Refresh = (node: ComponentNode, view: View) => void;

/** Each component keeps the reusable children it has dropped, by class and reuse id, until it ends itself. */
export const pools = /* @__PURE__ */ new WeakMap<Owner, Map<unknown, Map<string, ComponentNode[]>>>();

function poolOf(keeper: Owner, type: unknown, id: string): ComponentNode[] {
  const byType = pools.get(keeper) ?? new Map<unknown, Map<string, ComponentNode[]>>();
  const byId = byType.get(type) ?? new Map<string, ComponentNode[]>();
  let pool = byId.get(id);
  if (!pool) {
    const created: ComponentNode[] = (pool = []);
    pools.set(keeper, byType.set(type, byId.set(id, created)));
    keeper.onDispose(() => created.splice(0).forEach((node) => node.dispose()));
  }
  return pool;
}

function rootOf(owner: Owner): Owner {
  return owner.owner ? rootOf(owner.owner) : owner;
}

/** Visits a component and those in it, parents first. */
export function forEachComponent(
  node: ComponentNode,
  visit: (node: ComponentNode, view: View) => void,
): void {
  if (node.view && node.appeared) visit(node, node.view);
  for (const child of node.children.flatMap(componentsIn))
    if (!child.isSealed) forEachComponent(child, visit);
}

function fillSlot(slot: TreeNode, usage: Usage, id: string, refresh: Refresh): void {
  const keeper = componentOf(slot) ?? rootOf(slot);
  const pool = poolOf(keeper, usage.type, id);
  const reused = pool.pop();
  const node = reused ?? createNode(slot, usage);
  node.owner = slot;
  slot.insert(node);
  // This runs before the slot disposes its children, and it spares those that it no longer owns.
  slot.onDispose(() => {
    if (keeper.disposed || node.disposed || node.owner !== slot) return;
    node.owner = keeper;
    node.recycled = true;
    forEachComponent(node, (component) => component.callHook('aboutToRecycle'));
    pool.push(node);
  });
  if (reused) {
    node.props = usage.props;
    node.recycled = false;
    node.propsReplaced?.changed();
    // At once, so that `aboutToReuse` sees the new values.
    for (const binding of node.propBindings ?? []) binding.run();
    return forEachComponent(node, refresh);
  }
  node.propsReplaced = new Atom(`the props of ${node.name}`);
  const view = instantiate(node, usage);
  if (view) appear(node, view);
}

function reusable(refresh: Refresh, options: object | undefined): Traits {
  checkArguments('a reusable component', { fields: {} }, [options]);
  function use(parent: TreeNode, usage: Usage): CommonAttribute {
    const slot = new TreeNode('', parent);
    parent.insert(slot);
    // The id is chained after the call, so which instance to use is known only later.
    let id: Reactive<string | undefined>;
    afterChain(slot, () => fillSlot(slot, usage, readArgument(id) ?? '', refresh));
    const chain: CommonAttribute = Object.assign(wrapInCommon(slot), {
      reuseId(reuseId: Reactive<string>) {
        id = reuseId;
        return chain;
      },
      reuse(reuseOptions: Reactive<ReuseOptions>) {
        id = () => readArgument(reuseOptions).reuseId?.();
        return chain;
      },
    });
    return chain;
  }
  return { use };
}

export function passParams(node: ComponentNode, view: View): void {
  runHook(node, 'aboutToReuse()', () => {
    const members = membersOf(view);
    const params = Object.entries(node.props).map(([name, source]) => {
      const input = members.get(name)?.input;
      return [name, input === 'assigned' || input === 'followed' ? readArgument(source) : readValue(source)];
    });
    view.aboutToReuse?.(Object.fromEntries(params));
  });
}

/** Initialisers can only be run again by constructing, so the first values come from a throw-away instance. */
function resetState(node: ComponentNode, view: View): void {
  const fields = [...membersOf(view).values()].filter(({ resets }) => resets);
  if (fields.length > 0) {
    const scratch = new ComponentNode(node.name, node.owner, node.props);
    runHook(node, `reusing ${node.name}`, () => {
      const fresh = construct(scratch, view.constructor as Usage['type']);
      for (const { name } of fields) Reflect.set(view, name, Reflect.get(fresh, name));
    });
    scratch.dispose();
  }
  runHook(node, 'aboutToReuse()', () => Reflect.apply(view.aboutToReuse ?? (() => {}), view, []));
}

/** A component that is kept when it is removed, and used again with `aboutToReuse(params)`. */
export const Reusable = /* @__PURE__ */ traitDecorator<object>((options) => reusable(passParams, options));

/** A V2 component that is kept when it is removed, and used again with its state reset. */
export const ReusableV2 = /* @__PURE__ */ traitDecorator<object>((options) => reusable(resetState, options));
