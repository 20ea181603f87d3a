import { roots } from '../node/screen.ts';
import type { TreeNode } from '../node/tree.ts';
import { UIContext } from '../view/ui-context.ts';
import { handleOf, type FrameNode } from './frame-node.ts';
import { madeNodes } from './handles.ts';
import { unitOf } from './hosting.ts';
import { findById, findByUniqueId } from './search.ts';

interface Lookups {
  /** The node with this `.id()`, on screen or not. One that was built declaratively is read-only. */
  getFrameNodeById(id: string): FrameNode | null;
  /** The same, among the nodes on screen. */
  getAttachedFrameNodeById(id: string): FrameNode | null;
  getFrameNodeByUniqueId(id: number): FrameNode | null;
}

declare module '../view/ui-context.ts' {
  interface UIContext extends Lookups {}
}

/** The trees on screen, and only then the others. */
function* allTrees(): Iterable<TreeNode> {
  yield* roots;
  yield* madeNodes()
    .map(unitOf)
    .filter((unit) => !unit.parent);
}

const lookups: Lookups = {
  getFrameNodeById: (id) => handleOf(findById(allTrees(), id)),
  getAttachedFrameNodeById: (id) => handleOf(findById(roots, id)),
  getFrameNodeByUniqueId: (id) => handleOf(findByUniqueId(allTrees(), id)),
};

export function addFrameNodeLookups(): void {
  Object.assign(UIContext.prototype, lookups);
}
