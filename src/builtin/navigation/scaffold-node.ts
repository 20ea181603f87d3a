import { ArkNode } from '../../node/node.ts';
import { SlotNode } from '../../node/slot.ts';
import type { TreeNode } from '../../node/tree.ts';
import type { BarProps } from './attributes.ts';
import type { Scaffold } from './scaffold.ts';

/** A node whose children go between its bars, whichever door they come through. */
export abstract class ScaffoldNode<Own extends object> extends ArkNode<Own & BarProps> {
  abstract readonly scaffold: Scaffold;
  /** It waits to be navigated to, where any other child of a Navigation is shown. */
  abstract readonly isDestination: boolean;

  override buildChildren(build: () => void): void {
    this.scaffold.content.buildChildren(build);
  }

  override insert(child: TreeNode, index?: number): void {
    if (child instanceof SlotNode) super.insert(child, index);
    else this.scaffold.content.insert(child, index);
  }

  override remove(child: TreeNode): void {
    if (child instanceof SlotNode) super.remove(child);
    else this.scaffold.content.remove(child);
  }
}
