import { roots } from '../node/screen.ts';
import type { TreeNode } from '../node/tree.ts';
import { handleOf, type FrameNode } from './frame-node.ts';
import { madeNodes } from './handles.ts';
import { unitOf } from './hosting.ts';
import { findById, findByUniqueId } from './search.ts';

/** The trees on screen, and only then the others. */
function* allTrees(): Iterable<TreeNode> {
  yield* roots;
  yield* madeNodes()
    .map(unitOf)
    .filter((unit) => !unit.parent);
}

/** The node with this `.id()`, on screen or not. One that was built declaratively is read-only. */
export function getFrameNodeById(id: string): FrameNode | null {
  return handleOf(findById(allTrees(), id));
}

/** The same, among the nodes on screen. */
export function getAttachedFrameNodeById(id: string): FrameNode | null {
  return handleOf(findById(roots, id));
}

export function getFrameNodeByUniqueId(id: number): FrameNode | null {
  return handleOf(findByUniqueId(allTrees(), id));
}
