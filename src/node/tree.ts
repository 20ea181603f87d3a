import { Owner } from '../state/owner.ts';
import { message, type Message } from '../values/report.ts';

/** Far deeper than a real page, and well within what layout's recursion and the browser can take. */
export const MAX_DEPTH = 400;

export function tooDeep(): Message {
  return message(
    'tree_too_deep',
    `The tree is more than ${MAX_DEPTH} levels deep.`,
    'Look for a component that contains itself.',
  );
}

/** Each component, `if`, loop and row of a loop is a level. */
export function depthOf(node: TreeNode): number {
  let depth = 0;
  for (let above: Owner | null = node; above; above = (above as TreeNode).parent ?? above.owner) depth++;
  return depth;
}

const NONE: readonly TreeNode[] = [];
let lastId = 0;

/** Nodes and custom components share one series, so that an id names one thing. */
export function nextUniqueId(): number {
  return ++lastId;
}

/**
 * A place in the one tree. Used as it is, it is a fragment: it groups children and has no box, as
 * `if`, `ForEach` and a custom component do. `ArkNode` adds the box.
 */
export class TreeNode extends Owner {
  /** Where this node is shown. It differs from `owner` for nodes that a container only hosts. */
  parent: TreeNode | null = null;
  /** Owns the effects and clean-ups that the build of its children made. */
  declare buildOwner?: Owner;
  private list: TreeNode[] | null = null;

  get children(): readonly TreeNode[] {
    return this.list ?? NONE;
  }

  /** Inserts a child that has no parent, at the end by default. */
  insert(child: TreeNode, index?: number): void {
    child.parent = this;
    if (!this.list) this.list = [child];
    // Most lists stay short, and `push` would reserve room for sixteen more.
    else if (index === undefined && this.list.length < 8) this.list = this.list.concat(child);
    else if (index === undefined) this.list.push(child);
    else this.list.splice(index, 0, child);
    this.childrenChanged();
  }

  /** Takes a child out without disposing it. */
  remove(child: TreeNode): void {
    const index = this.list?.indexOf(child) ?? -1;
    if (index < 0) return;
    this.list?.splice(index, 1);
    child.parent = null;
    this.childrenChanged();
  }

  /** Replaces all children at once and keeps the array. Those left out are not disposed. */
  replaceChildren(children: TreeNode[]): void {
    for (const child of this.children) child.parent = null;
    for (const child of children) child.parent = this;
    this.list = children;
    this.childrenChanged();
  }

  /** Passes the news up to the nearest node with a box. */
  childrenChanged(): void {
    this.parent?.childrenChanged();
  }

  /** Disposes the children this node made. Those it only hosts are let go, and live on. */
  disposeChildren(): void {
    const { children, buildOwner } = this;
    if (buildOwner) this.disown(buildOwner);
    if (children.length === 0) return;
    for (const child of children) if (child.owner === this) child.dispose();
    this.replaceChildren([]);
  }

  /** Ends this node and what it made. Taking it out of its parent is up to the caller. */
  override dispose(): void {
    if (this.disposed) return;
    super.dispose();
    for (const child of this.children) {
      if (child.owner === this) child.dispose();
      else child.parent = null;
    }
  }
}

/**
 * A fragment whose items are built on demand. A virtualising container asks for the ones it shows;
 * any other container asks for all. An item is a fragment whose first box stands for it.
 */
export abstract class LazyFragment extends TreeNode {
  abstract get count(): number;

  /** Builds the item if need be. It runs during layout, and does not call `childrenChanged`. */
  abstract itemAt(index: number): TreeNode;

  /** Whether the item has been built, and is still kept. */
  abstract has(index: number): boolean;

  /**
   * Disposes the built items outside `from`..`to` (exclusive), and those in it that `keeps` turns down,
   * without calling `childrenChanged`.
   */
  abstract retain(from: number, to: number, keeps?: (index: number) => boolean): void;
}
