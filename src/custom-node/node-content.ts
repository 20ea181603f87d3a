import { TreeNode } from '../node/tree.ts';
import { runHook } from '../view/scope.ts';
import { Content } from './content.ts';
import type { FrameNode } from './frame-node.ts';
import { mountableNode, nodeBehind } from './handles.ts';
import { attach, detach, unitOf } from './hosting.ts';
import { Code, cycle, fail, notANode } from './messages.ts';

/** The nodes of a NodeContent. It has no owner, so they outlive any slot that shows them. */
export class ContentFragment extends TreeNode {
  /** Told when the content enters a slot, and when it leaves. */
  onShown: ((shown: boolean) => void) | undefined;
}

const fragments = /* @__PURE__ */ new WeakMap<NodeContent, ContentFragment>();

export function fragmentOf(content: NodeContent, call: string): ContentFragment {
  return fragments.get(content) ?? fail(notANode(content, 'a NodeContent'), call, Code.Parameter);
}

/** A list of nodes for a ContentSlot to show. */
export class NodeContent extends Content {
  constructor() {
    super();
    fragments.set(this, new ContentFragment('NodeContent', null));
  }

  addFrameNode(node: FrameNode): void {
    const call = 'addFrameNode()';
    attach(fragmentOf(this, call), mountableNode(node, call), call);
  }

  /** Does nothing for a node that is not in the content. */
  removeFrameNode(node: FrameNode | null | undefined): void {
    const child = node && nodeBehind(node);
    if (child && unitOf(child).parent === fragments.get(this)) detach(unitOf(child));
  }
}

/** A fragment that shows one NodeContent. As on a device, the last host to ask for a content gets it. */
export class ContentHost extends TreeNode {
  show(content: NodeContent | null | undefined): void {
    const next = content ? fragmentOf(content, this.path) : undefined;
    const shown = this.children[0] as ContentFragment | undefined;
    if (next === shown) return;
    if (shown) {
      this.remove(shown);
      this.tell(shown, false);
    }
    if (!next) return;
    if (next.parent instanceof ContentHost) next.parent.show(null);
    for (let above = this.parent; above; above = above.parent) {
      if (above === next) fail(cycle('NodeContent'), this.path, Code.NotModifiable);
    }
    this.insert(next);
    this.tell(next, true);
  }

  private tell(fragment: ContentFragment, shown: boolean): void {
    runHook(this, "the NodeContent's callback", () => fragment.onShown?.(shown));
  }

  override dispose(): void {
    if (!this.disposed) this.show(null);
    super.dispose();
  }
}
