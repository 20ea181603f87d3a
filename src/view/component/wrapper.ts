import { topLeftLayout } from '../../layout/stack.ts';
import { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import type { TreeNode } from '../../node/tree.ts';
import { commonAttributes, type CommonAttribute } from '../common.ts';

const wrapperType = /* @__PURE__ */ new NodeType({
  name: '__Common__',
  attributes: commonAttributes,
  layout: topLeftLayout,
  unnamed: true,
});

function wrap(fragment: TreeNode): ArkNode {
  const { parent } = fragment;
  const wrapper = wrapperType.create(fragment.owner);
  if (parent) {
    const index = parent.children.lastIndexOf(fragment);
    parent.remove(fragment);
    parent.insert(wrapper, index);
  }
  fragment.owner = wrapper;
  wrapper.insert(fragment);
  return wrapper;
}

/** The chain of a custom component. It has no box until the first attribute puts one around it. */
export function wrapInCommon(fragment: TreeNode): CommonAttribute {
  return wrapperType.chain(() => wrap(fragment)) as unknown as CommonAttribute;
}

/** Whether the node is the box that holds a custom component's attributes. */
export function isWrapper(node: TreeNode | null | undefined): node is ArkNode {
  return node instanceof ArkNode && node.type === wrapperType;
}
