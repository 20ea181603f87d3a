import { innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint, type Dim } from '../../layout/constraint.ts';
import { largestChild, measureOverlapping, topLeftLayout } from '../../layout/stack.ts';
import { universalAttributes } from '../../node/attributes/index.ts';
import { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import { LazyFragment, type TreeNode } from '../../node/tree.ts';
import { message, warn } from '../../values/report.ts';
import { ComponentNode } from '../component/component-node.ts';
import { isWrapper } from '../component/wrapper.ts';
import {
  keepPlaces,
  requireFinite,
  runLayoutCallback,
  showMeasuredChildren,
  showPlacedChildren,
} from './callbacks.ts';
import type { Outcome } from './callbacks.ts';
import { Child, edgesOf, legacyChild, sizeLimits, type Pass } from './child.ts';
import type { GeometryInfo, LayoutChild, SizeLimits, SizeResult } from './types.ts';
import type { View } from '../component/view.ts';

export interface LayoutView extends View {
  onMeasure?(children: LayoutChild[], constraint: SizeLimits): void;
  onLayout?(children: LayoutChild[], constraint: SizeLimits): void;
}

const layoutType = /* @__PURE__ */ new NodeType({
  name: 'JsView',
  attributes: universalAttributes,
  unnamed: true,
});

/** The wrapper that holds a component's attributes takes the size that the component chose. */
class WrapperLayout implements LayoutAlgorithm {
  own: Constraint | undefined;
  readonly place = topLeftLayout.place;

  measure(box: Box, own: Constraint): void {
    this.own = own;
    measureOverlapping(box, own);
    const [content] = box.shown;
    if (content?.algorithm instanceof ComponentLayout && content.algorithm.choseSize) {
      box.setSize(content.width, content.height);
    }
  }
}

function hasLazyContent(parent: TreeNode): boolean {
  return parent.children.some(
    (child) =>
      child.name === 'LazyForEach' ||
      (!(child instanceof ArkNode || child instanceof LazyFragment) && hasLazyContent(child)),
  );
}

class ComponentLayout implements LayoutAlgorithm {
  probesChildren = false;
  choseSize = false;
  private size: SizeResult = { width: 0, height: 0 };
  private own!: Constraint;
  private measured: readonly Box[] = [];

  constructor(
    private readonly node: ArkNode,
    private readonly view: LayoutView,
  ) {}

  /** Looked up each time, since a reusable component moves from wrapper to wrapper. */
  adoptWrapper(): Box | undefined {
    let above = this.node.parent?.parent;
    while (above && !(above instanceof ArkNode || above instanceof ComponentNode)) above = above.parent;
    if (!isWrapper(above)) return undefined;
    if (!(above.box.algorithm instanceof WrapperLayout)) {
      above.box.algorithm = new WrapperLayout();
      above.box.invalidate();
    }
    return above.box;
  }

  measure(box: Box, own: Constraint): void {
    const { view, node } = this;
    this.own = own;
    if (hasLazyContent(node)) {
      const cause = 'A custom layout builds every item of a LazyForEach, and on a device it shows none.';
      warn(message('lazy_in_custom_layout', cause, 'Use ForEach.'), node.path);
    }
    let outcome: Outcome | undefined;
    if (view.onMeasureSize) {
      outcome = this.run('onMeasureSize()', (children, pass) => {
        const measurable = children.map((child) => new Child(child, pass));
        const result = view.onMeasureSize?.(this.geometry(), measurable, sizeLimits(own));
        const { width, height } = result ?? ({} as SizeResult);
        requireFinite('the returned size', { width, height }, node.path);
        this.size = { width: Math.max(0, width), height: Math.max(0, height) };
      });
    } else if (view.onMeasure) {
      outcome = this.run('onMeasure()', (children, pass) =>
        view.onMeasure?.(
          children.map((child) => legacyChild(child, pass)),
          sizeLimits(own),
        ),
      );
    }
    const ran = outcome === 'done' || outcome === 'looping';
    this.choseSize = ran && view.onMeasureSize !== undefined;
    if (!ran) measureOverlapping(box, own);
    else {
      showMeasuredChildren(box);
      const hugged = (dim: Dim): number => hug(own[dim], largestChild(box.shown, dim));
      if (this.choseSize) box.setSize(this.size.width, this.size.height);
      else box.setSize(hugged(X), hugged(Y));
    }
    this.size = { width: box.width, height: box.height };
    this.measured = box.shown;
  }

  place(box: Box): void {
    const { view } = this;
    const outer = this.adoptWrapper() ?? box;
    const room = (dim: Dim): number => Math.max(0, outer.size(dim) - insetSum(outer.frame, dim));
    const constraint = { ...sizeLimits(this.own), maxWidth: room(X), maxHeight: room(Y) };
    let outcome: Outcome | undefined;
    box.shown = this.measured;
    keepPlaces(box);
    if (view.onPlaceChildren) {
      const self = { ...this.geometry(), width: outer.width, height: outer.height };
      outcome = this.run('onPlaceChildren()', (children, pass) =>
        view.onPlaceChildren?.(
          self,
          children.map((child) => new Child(child, pass)),
          constraint,
        ),
      );
    } else if (view.onLayout) {
      outcome = this.run('onLayout()', (children, pass) =>
        view.onLayout?.(
          children.map((child) => legacyChild(child, pass)),
          constraint,
        ),
      );
    }
    if (!outcome || outcome === 'threw') topLeftLayout.place?.(box);
    else showPlacedChildren(box, this.measured);
  }

  private geometry(): GeometryInfo {
    const outer = this.adoptWrapper() ?? this.node.box;
    const own = (outer.algorithm instanceof WrapperLayout && outer.algorithm.own) || this.own;
    return {
      width: this.size.width || own[X].selfIdeal || own[X].percentRef,
      height: this.size.height || own[Y].selfIdeal || own[Y].percentRef,
      ...edgesOf(outer, outer.constraint[X].percentRef),
    };
  }

  private run(name: string, callback: (children: readonly Box[], pass: Pass) => void): Outcome {
    const { node } = this;
    const inner = innerConstraint(this.own, node.box.frame);
    const pass: Pass = { parent: node.box, inner, measured: new Set(), open: true, probed: false };
    const outcome = runLayoutCallback(node, name, () => callback(node.layoutChildren(), pass));
    pass.open = false;
    if (pass.measured.size > 0) this.probesChildren = pass.probed;
    return outcome;
  }
}

/** Gives a box to a component that lays out its own children. */
export function addLayoutNode(component: ComponentNode, view: LayoutView): TreeNode {
  const node = layoutType.create(component);
  const layout = (node.box.algorithm = new ComponentLayout(node, view));
  component.insert(node);
  layout.adoptWrapper();
  return node;
}
