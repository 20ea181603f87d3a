import { afterBuild, buildInto, buildScope, requireParent } from '../../node/cursor.ts';
import type { TreeNode } from '../../node/tree.ts';
import * as missing from '../../sdk/missing.generated.ts';
import type { CommonAttribute } from '../common.ts';
import { wrapInCommon } from './wrapper.ts';
import { ensureCell, labelOf, membersOf } from '../../state/members.ts';
import { freeze, thaw } from '../../state/queue.ts';
import type { LocalStorage } from '../../state/storage.ts';
import { AraratError, reportError, warn, type Message } from '../../values/report.ts';
import { warnOfHooks } from '../../values/stand-ins.ts';
import { ifMentioned, leftOut, strippable } from '../../values/strippable.ts';
import { addLayoutNode } from '../custom-layout/custom-layout.ts';
import { traitsOf } from './component-decorators.ts';
import { ComponentNode, componentsIn, nodeOf, type PropValues } from './component-node.ts';
import { missingProp, noBuilderParam, notAComponent, notAnInput } from '../messages.ts';
import { readArgument, readValue, runHook } from '../scope.ts';
import type { View, ViewClass } from './view.ts';

/** One use of a component in a build. */
export interface Usage {
  readonly type: ViewClass;
  readonly props: PropValues;
  readonly trailing?: () => void;
  readonly storage?: LocalStorage;
}

/** Handed to View's constructor, which runs before the field initialisers that need it. */
let constructing: ComponentNode | null = null;

export function attachView(view: View): void {
  const node = constructing ?? new ComponentNode(view.constructor.name, null, {});
  constructing = null;
  node.adopt(view);
}

/** Reports a misuse that the component can run on from. */
export function reportMisuse(node: ComponentNode, reason: Message): void {
  reportError(new AraratError(reason), `creating ${node.name}`, node.path);
}

export function createNode(owner: TreeNode, { type, props, storage }: Usage): ComponentNode {
  const { entry } = traitsOf(type);
  const pageStorage = entry?.useSharedStorage ? 'shared' : entry?.storage;
  return new ComponentNode(type.name, owner, props, storage ?? pageStorage);
}

/** Runs the field initialisers, and leaves every state field with its cell. */
export function construct(node: ComponentNode, type: ViewClass): View {
  constructing = node;
  try {
    const view = new type();
    for (const member of membersOf(view).values()) ensureCell(view, member);
    return view;
  } finally {
    constructing = null;
  }
}

/** Fills the fields that take the parent's value once. As on a device, the initialisers have run. */
export function assignProps(node: ComponentNode, view: View, { props, trailing }: Usage): void {
  const members = membersOf(view);
  for (const [name, source] of Object.entries(props)) {
    const input = members.get(name)?.input;
    if (input === 'none') warn(notAnInput(labelOf(view, name)), node.path);
    if (input === 'none' || input === 'followed') continue;
    node.guard(`the value for '${name}'`, () => {
      const value = input === 'assigned' ? readArgument(source) : readValue(source);
      if (value !== undefined) Reflect.set(view, name, value);
    });
  }
  const left = [...members.values()].filter(({ name }) => !Object.hasOwn(props, name));
  const slot = trailing && left.findLast(({ input }) => input === 'builder');
  if (slot) Reflect.set(view, slot.name, trailing);
  else if (trailing) warn(noBuilderParam(node.name), node.path);
  for (const member of left) {
    if (member.required && member !== slot) reportMisuse(node, missingProp(labelOf(view, member.name)));
  }
}

/** Makes the instance, ready to build. Returns nothing if its constructor threw. */
export function instantiate(node: ComponentNode, usage: Usage): View | undefined {
  const view = runHook(node, `creating ${node.name}`, () => {
    const view = construct(node, usage.type);
    if (typeof view.build !== 'function') throw new AraratError(notAComponent(node.name));
    ifMentioned(missing.CustomComponent_names, warnOfHooks(view, missing.CustomComponent, node.path));
    assignProps(node, view, usage);
    for (const member of membersOf(view).values()) member.start?.(view, member, node);
    return view;
  });
  if (!view) node.dispose();
  return view;
}

const LAYOUT_HOOKS = /* @__PURE__ */ Object.entries(
  /* @__PURE__ */ strippable({
    onMeasureSize: addLayoutNode,
    onPlaceChildren: addLayoutNode,
    onMeasure: addLayoutNode,
    onLayout: addLayoutNode,
  }),
);

/** Gives the node that `build()` adds to: a box, for a component that lays out its own children. */
export function contentRoot(node: ComponentNode, view: View): TreeNode {
  for (const [hook, addNode] of LAYOUT_HOOKS) {
    // A field called `onLayout` is a callback that the parent passed.
    if (!(hook in view) || Object.hasOwn(view, hook) || membersOf(view).has(hook)) continue;
    if (addNode) return addNode(node, view);
    warn(leftOut(hook), node.path);
  }
  return node;
}

/** The components that `build()` uses wait for its `onDidBuild`, which is ArkUI's order. */
export function appear(node: ComponentNode, view: View): void {
  if (node.disposed) return;
  buildScope(() => {
    node.appeared = true;
    node.callHook('aboutToAppear');
    if (node.disposed) return;
    buildInto(contentRoot(node, view), () => view.build());
    node.callHook('onDidBuild');
  });
}

/** Adds a component to the build in progress, and returns the chain for its attributes. */
export function useComponent(
  type: ViewClass,
  props: PropValues,
  trailing?: () => void,
  storage?: LocalStorage,
): CommonAttribute {
  const parent = requireParent(type.name);
  const usage = { type, props, trailing, storage };
  const { use } = traitsOf(type);
  if (use) return use(parent, usage);
  const node = createNode(parent, usage);
  parent.insert(node);
  const view = instantiate(node, usage);
  if (view) afterBuild(() => appear(node, view));
  return wrapInCommon(node);
}

/** Builds a root component under the cursor at once. A constructor's exception is reported, then ends it. */
export function createView<Component extends View>(
  type: ViewClass<Component>,
  props: object = {},
  trailing?: () => void,
  storage?: LocalStorage,
): Component {
  const parent = requireParent(type.name);
  const usage = { type, props: props as PropValues, trailing, storage };
  const node = createNode(parent, usage);
  parent.insert(node);
  const view = instantiate(node, usage);
  if (view) appear(node, view);
  return node.view as Component;
}

/** Tells the components in `node` whether they are on show, for `freezeWhenInactive`. */
export function setActive(node: TreeNode, active: boolean): void {
  for (const component of componentsIn(node)) {
    if (active) thaw(component);
    else if (component.freezesWhenInactive) freeze(component);
    for (const child of component.children) setActive(child, active);
  }
}

/** Those in a page, such as its Navigations, that follow whether it is on show. */
export const pageWatchers = /* @__PURE__ */ new Set<(page: TreeNode, shown: boolean) => void>();

export function showPage(view: View): void {
  const node = nodeOf(view);
  if (node.disposed) return;
  setActive(node, true);
  node.callHook('onPageShow');
  for (const watcher of pageWatchers) watcher(node, true);
}

export function hidePage(view: View): void {
  const node = nodeOf(view);
  if (node.disposed) return;
  for (const watcher of pageWatchers) watcher(node, false);
  node.callHook('onPageHide');
  setActive(node, false);
}

/** Offers the back action to a page. Returns whether the page took it. */
export function pressBack(view: View): boolean {
  return runHook(nodeOf(view), 'onBackPress()', () => view.onBackPress?.()) === true;
}
