import { sizeRule } from '../layout/box-model.ts';
import type { LayoutAlgorithm } from '../layout/box.ts';
import { hug, limits, X, Y, type Dim, type Limits } from '../layout/constraint.ts';
import { largestChild } from '../layout/stack.ts';
import { ArkNode } from '../node/node.ts';
import type { TreeNode } from '../node/tree.ts';
import { bind } from '../state/binding.ts';
import { FlowHost } from '../view/host/flow-host.ts';
import { setReadingDirection } from './theme.ts';

/** Stacks boxes from the top. A lone one takes the size that CSS fixes, on each axis where it has none of its own. */
export const pageFlowLayout: LayoutAlgorithm = {
  measure(box, own) {
    let height = 0;
    box.shown = box.visibleChildren();
    for (const child of box.shown) {
      const along = (dim: Dim): Limits => {
        const { min, max, percentRef, selfIdeal, parentIdeal } = own[dim];
        const imposes = box.shown.length === 1 && sizeRule(child.props, dim) === undefined;
        return limits(min, max, percentRef, imposes ? selfIdeal : undefined, selfIdeal ?? parentIdeal);
      };
      child.measure([along(X), along(Y)], box);
      height += child.outer(Y);
    }
    box.setSize(hug(own[X], largestChild(box.shown, X)), hug(own[Y], height));
  },
  place(box) {
    let top = 0;
    for (const child of box.shown) {
      child.moveTo(child.rtl ? box.width - child.outer(X) : 0, top);
      top += child.outer(Y);
    }
  },
};

/** Where an element's node is shown: in its parent element's layout, or as the outermost, in the page's flow. */
export class Placement {
  private flow: FlowHost | undefined;
  private rtl = false;

  constructor(
    private readonly host: HTMLElement,
    private readonly states: CustomStateSet,
    readonly tree: TreeNode,
    isRtl: () => boolean,
  ) {
    bind(tree, 'the direction', isRtl, (rtl) => {
      this.rtl = rtl;
      this.direct();
    });
  }

  /** A custom component has no box, so the root above it takes the direction for it. */
  private direct(): void {
    for (const node of [this.flow?.root, this.tree])
      if (node instanceof ArkNode) setReadingDirection(node, this.rtl);
  }

  nestIn(parent: ArkNode): void {
    const { host, tree } = this;
    if (tree.owner === parent) return;
    this.leave();
    this.states.add('nested');
    tree.owner = parent;
    if (!(tree instanceof ArkNode)) return;
    const slot = document.createElement('slot');
    slot.assign(host);
    if (!tree.type.spec.inline) slot.className = 'ark-place';
    tree.ensurePainting().showThrough(slot);
    host.shadowRoot?.append(tree.element as HTMLElement);
  }

  standAlone(): void {
    if (this.flow) return this.flow.moved();
    this.leave();
    this.states.add('outermost');
    const { states } = this;
    this.flow = new FlowHost(this.host, this.host.shadowRoot as ShadowRoot, {
      get isInline() {
        return states.has('inline');
      },
      setGrowing: (grows) => states[grows ? 'add' : 'delete']('grows'),
    });
    this.flow.root.box.algorithm = pageFlowLayout;
    this.flow.root.insert(this.tree);
    this.direct();
  }

  /** Sets a state that the element's own rules depend on. */
  setState(name: string, holds: boolean): void {
    if (this.states.has(name) === holds) return;
    this.states[holds ? 'add' : 'delete'](name);
    this.flow?.moved();
  }

  private leave(): void {
    const { tree, states } = this;
    tree.parent?.remove(tree);
    tree.owner = null;
    if (tree instanceof ArkNode) {
      tree.painting?.showThrough(null);
      tree.element?.remove();
    }
    this.flow?.root.dispose();
    this.flow = undefined;
    for (const state of ['outermost', 'nested', 'grows']) states.delete(state);
  }

  dispose(): void {
    this.leave();
    this.tree.dispose();
  }
}
