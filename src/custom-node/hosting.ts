// The rules for nodes that an app makes and moves itself. Every imperative door edits the tree through here.
import { ArkNode, childNodes } from '../node/node.ts';
import { depthOf, MAX_DEPTH, tooDeep, LazyFragment, type TreeNode } from '../node/tree.ts';
import { BuilderRoot } from './builder-root.ts';
import { contentNode, faces, type BuiltContent } from './content.ts';
import { adopted, childRefused, Code, cycle, fail, hasAdapter, secondParent } from './messages.ts';

const SPANS = ['Span', 'ImageSpan', 'SymbolSpan', 'ContainerSpan'];

/** Containers that take only some kinds of child. */
const CHILD_TYPES: Readonly<Record<string, readonly string[] | undefined>> = {
  Text: SPANS,
  List: ['ListItem', 'ListItemGroup'],
  ListItemGroup: ['ListItem'],
  Grid: ['GridItem'],
  GridRow: ['GridCol'],
  WaterFlow: ['FlowItem'],
};

const ONE_CHILD = ['Scroll', 'ListItem', 'GridItem', 'GridCol', 'FlowItem', 'Button', 'Badge', 'Refresh'];

/** What moves when `node` does: a builder's root takes the builder's scope along. */
export function unitOf(node: ArkNode): TreeNode {
  return node.parent instanceof BuilderRoot ? node.parent : node;
}

/** An adopted node shares its parent's life, but is not among its children. */
export function isAdopted(node: ArkNode): boolean {
  const unit = unitOf(node);
  return unit.parent !== null && !unit.parent.children.includes(unit);
}

function heightOf(node: TreeNode): number {
  return 1 + node.children.reduce((tallest, child) => Math.max(tallest, heightOf(child)), 0);
}

/** Throws if `child` cannot go below `parent`. With `moving`, it may still have its old parent. */
export function checkFree(parent: TreeNode, child: ArkNode, call: string, moving = false): void {
  const unit = unitOf(child);
  const { name } = child.type;
  for (let above: TreeNode | null = parent; above; above = above.parent) {
    if (above === child) fail(cycle(name), call, Code.NotModifiable);
  }
  if (depthOf(parent) + heightOf(unit) > MAX_DEPTH) fail(tooDeep(), call, Code.NotModifiable);
  if (isAdopted(child)) fail(adopted(name), call, moving ? Code.Adopted : Code.InvalidNode);
  if (unit.parent && !moving) fail(secondParent(name, unit.parent.path), call, Code.NotModifiable);
}

function checkFits(parent: ArkNode, child: ArkNode, call: string, moving: boolean): void {
  const { name, spec } = parent.type;
  const refuse = (takes: string): never =>
    fail(childRefused(name, takes, child.type.name), call, Code.NotModifiable);
  if (parent.children[0] instanceof LazyFragment) fail(hasAdapter(), call, Code.NotModifiable);
  const types = CHILD_TYPES[name];
  // The kind of what a builder made is checked only in a move, as on a device.
  const isChecked = moving || unitOf(child) === child;
  if (isChecked && !spec.children) refuse('no children');
  if (isChecked && types && !types.includes(child.type.name)) refuse(`only ${types.join(' or ')}`);
  if (
    ONE_CHILD.includes(name) &&
    childNodes(parent).some((other) => other !== child && !other.type.spec.unnamed)
  ) {
    refuse('one child');
  }
}

/** Checks everything before it changes anything. An index that is out of range means the end. */
export function attach(parent: TreeNode, child: ArkNode, call: string, index?: number, moving = false): void {
  checkFree(parent, child, call, moving);
  if (parent instanceof ArkNode) checkFits(parent, child, call, moving);
  const unit = unitOf(child);
  unit.parent?.remove(unit);
  const inRange = Number.isInteger(index) && Number(index) >= 0 && Number(index) < parent.children.length;
  parent.insert(unit, inRange ? index : undefined);
}

/** Takes a unit out of its parent. One whose handle is gone ends here, since nothing can show it again. */
export function detach(unit: TreeNode): void {
  const { parent } = unit;
  if (!parent) return;
  parent.remove(unit);
  unit.parent = null;
  if (unit.owner === parent) unit.dispose();
}

export function detachAll(parent: TreeNode, call: string): void {
  if (parent.children[0] instanceof LazyFragment) fail(hasAdapter(), call, Code.NotModifiable);
  // A component's own parts, such as a Button's label, have no handle and stay.
  const isPart = (child: TreeNode): boolean => child instanceof ArkNode && child.type.spec.unnamed === true;
  for (const child of [...parent.children].reverse()) if (!isPart(child)) detach(child);
}

/** The app has let go. As on a device, a node that is still in a tree lives as long as it stays there. */
export function release(unit: TreeNode): void {
  if (unit.parent) unit.owner = unit.parent;
  else unit.dispose();
}

const contentParents = /* @__PURE__ */ new WeakMap<object, ArkNode>();

export function attachContent(parent: ArkNode, content: BuiltContent, call: string): void {
  const child = contentNode(content, call);
  if (!child) return;
  attach(parent, child, call);
  contentParents.set(content, parent);
}

/** Undoes `attachContent`, unless the content has moved since. */
export function detachContent(content: BuiltContent): void {
  const face = faces.get(content);
  if (face && unitOf(face).parent === contentParents.get(content)) detach(unitOf(face));
}
