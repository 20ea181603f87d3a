import { positionInParent } from '../node/geometry.ts';
import { Items } from '../node/items.ts';
import { ArkNode, childNodes } from '../node/node.ts';
import type { TreeNode } from '../node/tree.ts';
import { LazyRows } from '../view/control-flow/lazy-rows.ts';

/** The children that exist, with their places among all. */
type Built = Map<ArkNode, number>;

interface Index {
  readonly version: number;
  readonly items: Items;
  /** Not kept where there are lazy items, which come and go unannounced. */
  built?: Built;
  /** Where the node was scrolled to when all its lazy children were last asked for. */
  expandedAt?: string;
}

// Apps loop over `getChild(i)` and `getNextSibling()`, which must not cost a walk of all children each.
const indexes = /* @__PURE__ */ new WeakMap<ArkNode, Index>();

function indexFor(node: ArkNode): Index {
  let index = indexes.get(node);
  if (index?.version !== node.childrenVersion) {
    indexes.set(node, (index = { version: node.childrenVersion, items: new Items(node) }));
  }
  return index;
}

export function childCount(node: ArkNode): number {
  return indexFor(node).items.count;
}

/** Builds a lazy item if need be. */
export function childAt(node: ArkNode, index: number): ArkNode | undefined {
  const { items } = indexFor(node);
  return Number.isInteger(index) && index >= 0 && index < items.count ? items.at(index) : undefined;
}

export function builtChildren(node: ArkNode): Built {
  const index = indexFor(node);
  if (index.built) return index.built;
  const built: Built = new Map();
  let count = 0;
  let lazy = false;
  const visit = (child: TreeNode): void => {
    if (child instanceof ArkNode) built.set(child, count++);
    else if (child instanceof LazyRows) {
      lazy = true;
      for (const [at, row] of [...child.built].sort(([a], [b]) => a - b)) {
        const [first] = childNodes(row);
        if (first) built.set(first, count + at);
      }
      count += child.count;
    } else child.children.forEach(visit);
  };
  node.children.forEach(visit);
  if (!lazy) index.built = built;
  return built;
}

/** A device builds every lazy child here, until it next scrolls. They count as built, and are built when asked for. */
export function expand(node: ArkNode): void {
  indexFor(node).expandedAt = String(node.scrollOffset);
}

function isInView(child: ArkNode, { box }: ArkNode): boolean {
  const { x, y } = positionInParent(child);
  const { width, height } = child.box;
  const { left, top, right, bottom } = box.frame;
  const overlaps = (start: number, length: number, from: number, to: number): boolean =>
    start < to && (start >= from || start + length > from);
  return (
    overlaps(x, width, left, box.width - right) &&
    overlaps(y, height, top, box.height - bottom) &&
    box.shown.includes(child.box)
  );
}

/** The children that a device has on its main tree: of the lazy ones, those in view and not those kept ready. */
export function expandedIndexes(node: ArkNode): number[] {
  const index = indexFor(node);
  if (index.expandedAt === String(node.scrollOffset)) return [...Array(index.items.count).keys()];
  const isLazy = (child: TreeNode | null): boolean =>
    child !== null && child !== node && (child instanceof LazyRows || isLazy(child.parent));
  return [...builtChildren(node)]
    .filter(([child]) => !node.scrollOffset || !isLazy(child) || isInView(child, node))
    .map(([, at]) => at);
}

export function siblingOf(node: ArkNode, step: 1 | -1): ArkNode | undefined {
  const parent = node.parentNode;
  const index = parent ? builtChildren(parent).get(node) : undefined;
  return parent && index !== undefined ? childAt(parent, index + step) : undefined;
}
