import { ArkNode, childNodes } from '../node/node.ts';
import type { TreeNode } from '../node/tree.ts';
import { ComponentNode } from '../view/component/component-node.ts';
import { isWrapper } from '../view/component/wrapper.ts';

function find(nodes: Iterable<TreeNode>, matches: (node: TreeNode) => boolean): TreeNode | undefined {
  for (const node of nodes) {
    const found = matches(node) ? node : find(node.children, matches);
    if (found) return found;
  }
  return undefined;
}

export function findById(tops: Iterable<TreeNode>, id: string): ArkNode | undefined {
  if (typeof id !== 'string') return undefined;
  return find(tops, (node) => node instanceof ArkNode && node.props.id === id) as ArkNode | undefined;
}

/** A component's id gives the wrapper that holds its attributes, or else the first node that it built. */
export function findByUniqueId(tops: Iterable<TreeNode>, id: number): ArkNode | undefined {
  const found = find(tops, (node) =>
    node instanceof ArkNode ? node.uniqueId === id : node instanceof ComponentNode && node.id === id,
  );
  if (!found || found instanceof ArkNode) return found;
  const { parent } = found;
  return isWrapper(parent) ? parent : childNodes(found)[0];
}
