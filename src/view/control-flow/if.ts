import { buildInto, requireParent } from '../../node/cursor.ts';
import { TreeNode } from '../../node/tree.ts';
import { bind } from '../../state/binding.ts';
import type { Reactive } from '../../state/live.ts';
import { readArgument } from '../scope.ts';

/** Shows one of two branches. A branch is built when it is entered and disposed when it is left. */
export function If(condition: Reactive<unknown>, then: () => void, otherwise?: () => void): void {
  const parent = requireParent('If');
  const node = new TreeNode('If', parent);
  parent.insert(node);
  let shown: boolean | undefined;
  node.decider = bind(
    node,
    'the condition',
    () => Boolean(readArgument(condition)),
    (holds) => {
      if (holds === shown) return;
      shown = holds;
      node.disposeChildren();
      const build = holds ? then : otherwise;
      if (!build) return;
      const branch = new TreeNode('', node);
      node.insert(branch);
      buildInto(branch, build);
    },
  );
}
