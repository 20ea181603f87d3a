import type { DrawContext } from '../graphics/drawing/draw-context.ts';
import type { RenderNode } from '../graphics/render-node/render-node.ts';
import { topLeftLayout } from '../layout/stack.ts';
import { noteStructureChange, renderFrame, requestFrame } from '../node/frame.ts';
import type { Point, Size } from '../node/geometry.ts';
import { NodeType } from '../node/node-type.ts';
import { ArkNode } from '../node/node.ts';
import type { TreeNode } from '../node/tree.ts';
import { warn } from '../values/report.ts';
import { commonAttributes, type CommonAttribute } from '../view/common.ts';
import { outsideCallback } from '../view/custom-layout/callbacks.ts';
import type { UIContext } from '../view/ui-context.ts';
import { BuilderRoot } from './builder-root.ts';
import { builtChildren, childAt, childCount, siblingOf } from './children.ts';
import { contentNode, type BuiltContent } from './content.ts';
import { drawingOf } from './custom-drawing.ts';
import {
  accessOf,
  bindHandle,
  editableNode,
  existingHandle,
  liveNode,
  mountableNode,
  nodeBehind,
  unbindHandle,
  type Access,
} from './handles.ts';
import { attach, checkFree, detach, detachAll, isAdopted, release, unitOf } from './hosting.ts';
import {
  layOutNode,
  ManualLayout,
  measureNode,
  runningLayout,
  type LayoutConstraint,
} from './manual-layout.ts';
import { Code, fail, notAChild, notAdopted, notModifiable } from './messages.ts';
import { NodeBehaviour } from './node-behaviour.ts';
import { renderNodeOf } from './render-root.ts';
import { findById, findByUniqueId } from './search.ts';

export enum ExpandMode {
  NOT_EXPAND = 0,
  EXPAND = 1,
  LAZY_EXPAND = 2,
  LAZY_NOT_EXPAND = 3,
}

export enum ChildrenCountMode {
  ALL_EXPAND = 0,
  ONLY_EXPANDED = 1,
  ALL_NOT_EXPAND = 2,
}

export interface CrossLanguageOptions {
  /** Whether `ararat/native` may set this node's attributes. */
  attributeSetting?: boolean;
  /** Whether it may edit this node's children. */
  treeOperating?: boolean;
}

/** A node with no behaviour of its own: a top-left stack. */
export const customType = /* @__PURE__ */ new NodeType({
  name: 'CustomFrameNode',
  attributes: commonAttributes,
  layout: topLeftLayout,
  children: true,
});

const crossLanguage = /* @__PURE__ */ new WeakMap<FrameNode, Required<CrossLanguageOptions>>();

/** A handle on a node that already exists. The constructor would make a new one. */
export function createHandle(node: ArkNode, access: Access): FrameNode {
  const handle = Object.create(FrameNode.prototype) as FrameNode;
  bindHandle(handle, node, access);
  return handle;
}

/** The same FrameNode for the same node each time. */
export function handleOf(node: ArkNode | null | undefined): FrameNode | null {
  return node ? (existingHandle(node) ?? createHandle(node, 'proxy')) : null;
}

function related(handle: FrameNode, find: (node: ArkNode) => ArkNode | null | undefined): FrameNode | null {
  const node = nodeBehind(handle);
  return node && handleOf(find(node));
}

function builtIndexes(handle: FrameNode): number[] {
  const node = nodeBehind(handle);
  return node ? [...builtChildren(node).values()] : [];
}

function disposeHandlesIn(node: TreeNode): void {
  for (const child of [...node.children]) disposeHandlesIn(child);
  if (node instanceof ArkNode) existingHandle(node)?.dispose();
}

/** A node that the app makes and edits itself, or a read-only view of one that was built declaratively. */
export class FrameNode extends NodeBehaviour {
  constructor(_uiContext?: UIContext) {
    super();
    const node = customType.create(null);
    bindHandle(this, node, 'own');
    if (this.onDraw) drawingOf(node).set('content', (context) => this.onDraw?.(context));
    const overrides = (name: 'onMeasure' | 'onLayout'): boolean => this[name] !== FrameNode.prototype[name];
    if (!overrides('onMeasure') && !overrides('onLayout')) return;
    new ManualLayout(node, {
      measure: overrides('onMeasure') ? (constraint) => this.onMeasure(constraint) : undefined,
      layout: overrides('onLayout') ? (position) => this.onLayout(position) : undefined,
    });
  }

  static createFrameNodes(uiContext: UIContext, count: number): FrameNode[] {
    return Array.from({ length: count }, () => new FrameNode(uiContext));
  }

  /** The universal attributes. They have no effect on a node that is not modifiable. */
  get commonAttribute(): CommonAttribute {
    let node = liveNode(this, 'commonAttribute');
    if (!this.isModifiable()) {
      warn(notModifiable(node.type.name), node.path);
      node = customType.create(null);
      node.dispose();
    }
    return node.type.chain(node) as unknown as CommonAttribute;
  }

  /** Null for a node that was built declaratively, or has been disposed. */
  getRenderNode(): RenderNode | null {
    const node = nodeBehind(this);
    return node && accessOf(this) !== 'proxy' ? renderNodeOf(node) : null;
  }

  appendChild(node: FrameNode | null | undefined): void {
    const call = 'appendChild()';
    const parent = editableNode(this, call);
    if (node) attach(parent, mountableNode(node, call), call);
  }

  /** With no `sibling`, the child goes first. */
  insertChildAfter(child: FrameNode, sibling: FrameNode | null): void {
    const call = 'insertChildAfter()';
    const parent = editableNode(this, call);
    const after = sibling ? parent.children.indexOf(unitOf(liveNode(sibling, call, Code.InvalidNode))) : -1;
    if (sibling && after < 0) fail(notAChild(`The sibling in ${call}`), parent.path, Code.InvalidNode);
    if (child) attach(parent, mountableNode(child, call), call, after + 1);
  }

  /** Does nothing for a node that is not a child. */
  removeChild(node: FrameNode | null | undefined): void {
    const parent = editableNode(this, 'removeChild()');
    const child = node && nodeBehind(node);
    if (child && unitOf(child).parent === parent && !isAdopted(child)) detach(unitOf(child));
  }

  clearChildren(): void {
    detachAll(editableNode(this, 'clearChildren()'), 'clearChildren()');
  }

  /** Moves the node without its leaving the screen. With no valid `index`, it goes last. */
  moveTo(targetParent: FrameNode, index?: number): void {
    const call = 'moveTo()';
    attach(editableNode(targetParent, call), mountableNode(this, call), call, index, true);
  }

  addComponentContent(content: BuiltContent): void {
    const call = 'addComponentContent()';
    const parent = editableNode(this, call);
    const child = contentNode(content, call);
    if (child) attach(parent, child, call);
  }

  /** The child is attached and detached with this node, but is neither laid out nor shown. */
  adoptChild(child: FrameNode): void {
    const call = 'adoptChild()';
    const parent = editableNode(this, call, Code.Disposed);
    const node = mountableNode(child, call);
    checkFree(parent, node, call);
    const unit = unitOf(node);
    unit.parent = parent;
    parent.onDispose(() => unit.parent === parent && detach(unit));
    noteStructureChange();
    requestFrame();
  }

  removeAdoptedChild(child: FrameNode): void {
    const call = 'removeAdoptedChild()';
    const parent = editableNode(this, call, Code.Disposed);
    const node = liveNode(child, call, Code.InvalidNode);
    if (unitOf(node).parent !== parent || !isAdopted(node))
      fail(notAdopted(node.type.name), call, Code.InvalidNode);
    detach(unitOf(node));
    noteStructureChange();
    requestFrame();
  }

  /** With `NOT_EXPAND`, the index counts only the children that have been built. */
  getChild(index: number, expandMode = ExpandMode.EXPAND): FrameNode | null {
    return related(this, (node) => {
      if (expandMode === ExpandMode.NOT_EXPAND) return [...builtChildren(node).keys()][index];
      if (expandMode !== ExpandMode.LAZY_NOT_EXPAND) return childAt(node, index);
      return [...builtChildren(node)].find(([, at]) => at === index)?.[0];
    });
  }

  getChildrenCount(countMode = ChildrenCountMode.ALL_EXPAND): number {
    const node = nodeBehind(this);
    if (!node) return 0;
    return countMode === ChildrenCountMode.ONLY_EXPANDED ? builtChildren(node).size : childCount(node);
  }

  getFirstChildIndexWithoutExpand(): number {
    return builtIndexes(this)[0] ?? -1;
  }

  getLastChildIndexWithoutExpand(): number {
    return builtIndexes(this).at(-1) ?? -1;
  }

  getFirstChild(): FrameNode | null {
    return this.getChild(0);
  }

  getNextSibling(): FrameNode | null {
    return related(this, (node) => siblingOf(node, 1));
  }

  getPreviousSibling(): FrameNode | null {
    return related(this, (node) => siblingOf(node, -1));
  }

  getParent(): FrameNode | null {
    return related(this, (node) => (isAdopted(node) ? null : node.parentNode));
  }

  /** Searches this node and all below it. */
  getFrameNodeById(id: string): FrameNode | null {
    return related(this, (node) => findById([node], id));
  }

  getFrameNodeByUniqueId(id: number): FrameNode | null {
    return related(this, (node) => findByUniqueId([node], id));
  }

  /** Override it to measure the children and call `setMeasuredSize`. Lengths here are px. */
  onMeasure(constraint: LayoutConstraint): void {
    runningLayout(nodeBehind(this), 'measure')?.measureAsUsual(constraint);
  }

  /** Override it to call `layout` on the children. */
  onLayout(position: Point): void {
    const layout = runningLayout(nodeBehind(this), 'layout');
    layout?.setPosition(position);
    layout?.placeAsUsual();
  }

  // A device accepts the next two anywhere, and its next layout undoes them. So they warn, and do not throw.

  setMeasuredSize(size: Size): void {
    const node = liveNode(this, 'setMeasuredSize()');
    const layout = runningLayout(node, 'measure');
    if (layout) layout.setSize(size);
    else warn(outsideCallback('setMeasuredSize()', "this node's onMeasure()"), node.path);
  }

  setLayoutPosition(position: Point): void {
    const node = liveNode(this, 'setLayoutPosition()');
    const layout = runningLayout(node, 'layout');
    if (layout) layout.setPosition(position);
    else warn(outsideCallback('setLayoutPosition()', "this node's onLayout()"), node.path);
  }

  /** For the parent's `onMeasure`, or for the top of a tree that is not on screen. */
  measure(constraint: LayoutConstraint): void {
    measureNode(liveNode(this, 'measure()'), constraint);
  }

  /** For the parent's `onLayout`. It puts the corner of the margin box. */
  layout(position: Point): void {
    layOutNode(liveNode(this, 'layout()'), position);
  }

  setNeedsLayout(): void {
    nodeBehind(this)?.box.invalidate();
  }

  /** Draws the node's content, below its children and clipped to its box. */
  onDraw?(context: DrawContext): void;

  /** Asks for `onDraw` in the next frame. */
  invalidate(): void {
    const node = nodeBehind(this);
    if (node && this.onDraw) drawingOf(node).set('content', (context) => this.onDraw?.(context));
  }

  /** Brings the screen up to date now, where it would wait for the next frame. */
  invalidateAttributes(): void {
    renderFrame();
  }

  setCrossLanguageOptions({ attributeSetting = false, treeOperating = false }: CrossLanguageOptions): void {
    const call = 'setCrossLanguageOptions()';
    const node = liveNode(this, call, Code.NoCrossLanguage);
    if (!this.isModifiable()) fail(notModifiable(node.type.name), call, Code.NoCrossLanguage);
    crossLanguage.set(this, { attributeSetting, treeOperating });
  }

  getCrossLanguageOptions(): CrossLanguageOptions {
    return { attributeSetting: false, treeOperating: false, ...crossLanguage.get(this) };
  }

  /** Calls `aboutToRecycle` on the components that builders made below this node. */
  recycle(): void {
    BuilderRoot.eachBelow(nodeBehind(this), (root) => root.recycle());
  }

  reuse(): void {
    BuilderRoot.eachBelow(nodeBehind(this), (root) => root.reuse());
  }

  /** Lets go of the node. One that is in a tree stays there, and ends when it leaves. */
  dispose(): void {
    const node = nodeBehind(this);
    unbindHandle(this);
    if (node && accessOf(this) !== 'proxy') release(unitOf(node));
  }

  /** Takes the node out of its parent, and disposes it and every node below it. */
  disposeTree(): void {
    const node = nodeBehind(this);
    if (!node) return;
    const unit = unitOf(node);
    if (accessOf(this) !== 'proxy') detach(unit);
    disposeHandlesIn(unit);
  }
}
