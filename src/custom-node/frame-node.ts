import type { DrawContext } from '../graphics/drawing/draw-context.ts';
import type { RenderNode } from '../graphics/render-node/render-node.ts';
import { topLeftLayout } from '../layout/stack.ts';
import type { Values } from '../node/attribute.ts';
import { renderFrame } from '../node/frame.ts';
import { positionInPage, positionInParent, type Point, type Size } from '../node/geometry.ts';
import { gestureEventOf, type UIGestureEvent } from '../node/gesture/gesture-event.ts';
import { NodeType } from '../node/node-type.ts';
import type { ArkNode } from '../node/node.ts';
import { rootOf } from '../node/screen.ts';
import type { AnimateParam } from '../style/animation/playback.ts';
import type { LengthMetrics } from '../values/metrics.ts';
import { warn, warnUnsupported } from '../values/report.ts';
import { commonAttributes, type CommonAttribute } from '../view/common.ts';
import { outsideCallback } from '../view/custom-layout/callbacks.ts';
import type { UIContext } from '../view/ui-context.ts';
import { BuilderRoot } from './builder-root.ts';
import { childAt, childCount, expand, expandedIndexes, siblingOf } from './children.ts';
import { clickBindingsOf, commonEventOf, EventQueryType } from './common-event.ts';
import type { InteractionEventBindingInfo, UICommonEvent } from './common-event.ts';
import type { BuiltContent } from './content.ts';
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
import { attach, attachContent, detachAll, isAdopted, release, unitOf } from './hosting.ts';
import {
  layOutNode,
  layoutPosition,
  ManualLayout,
  measuredSize,
  measureNode,
  runningLayout,
  type LayoutConstraint,
} from './manual-layout.ts';
import { Code, fail, notModifiable, notTyped } from './messages.ts';
import {
  animateProperty,
  cancelAnimations,
  propertyValue,
  type AnimationPropertyType,
} from './node-animation.ts';
import {
  givenEdges,
  givenSize,
  inspectorInfo,
  isVisible,
  type Edges,
  type InspectorInfo,
} from './node-facts.ts';
import { convertPoint, pointOf, shownNode } from './positions.ts';
import { renderNodeOf } from './render-root.ts';
import { findById, findByUniqueId } from './search.ts';
import { mapPoint, matrixInParent, matrixInTree, onScreen } from './transforms.ts';
import { adoptChild, disposeTree, insertChildAfter, removeAdoptedChild, removeChild } from './tree-edits.ts';
import { excludeStates, watchStates } from './ui-states.ts';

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
  return node ? expandedIndexes(node) : [];
}

/** A node that the app makes and edits itself, or a read-only view of one that was built declaratively. */
export class FrameNode {
  constructor(_uiContext?: UIContext) {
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

  // What the node is. After `dispose()`, each method here gives its default.

  /** Keeps a node that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'FrameNode';
  }

  isDisposed(): boolean {
    return nodeBehind(this) === null;
  }

  getId(): string {
    return nodeBehind(this)?.props.id ?? '';
  }

  /** -1 once disposed. */
  getUniqueId(): number {
    return nodeBehind(this)?.uniqueId ?? -1;
  }

  getNodeType(): string {
    return nodeBehind(this)?.type.name ?? '';
  }

  getOpacity(): number {
    return nodeBehind(this)?.props.opacity ?? 1;
  }

  /** False if the `visibility` of this node, or of one above it, hides it. */
  isVisible(): boolean {
    return isVisible(nodeBehind(this));
  }

  isClipToFrame(): boolean {
    const node = nodeBehind(this);
    return !node || node.props.clip === true;
  }

  isAttached(): boolean {
    const node = nodeBehind(this);
    return node !== null && rootOf(node) !== undefined;
  }

  isOnMainTree(): boolean {
    return rootOf(liveNode(this, 'isOnMainTree()')) !== undefined;
  }

  /** Whether the node has an element in the document. */
  isInRenderState(): boolean {
    return nodeBehind(this)?.element?.isConnected ?? false;
  }

  /** There is one kind of ArkTS here, so no node was ever converted from the other. */
  isTransferred(): boolean {
    return false;
  }

  getCustomProperty(name: string): unknown {
    return (nodeBehind(this)?.props as Values | undefined)?.[`custom:${name}`];
  }

  getInspectorInfo(): InspectorInfo | undefined {
    return inspectorInfo(liveNode(this, 'getInspectorInfo()'));
  }

  getUserConfigBorderWidth(): Edges {
    return givenEdges(nodeBehind(this), 'borderWidth');
  }

  getUserConfigPadding(): Edges {
    return givenEdges(nodeBehind(this), 'padding');
  }

  getUserConfigMargin(): Edges {
    return givenEdges(nodeBehind(this), 'margin');
  }

  getUserConfigSize(): Record<keyof Size, LengthMetrics> {
    return givenSize(nodeBehind(this));
  }

  /** In px. */
  getMeasuredSize(): Size {
    const node = nodeBehind(this);
    return node ? measuredSize(node) : { width: 0, height: 0 };
  }

  /** In px, where the parent's layout put the node: before `position` and `offset`. */
  getLayoutPosition(): Point {
    return pointOf(this, layoutPosition);
  }

  // The other positions are in vp.

  getPositionToParent(): Point {
    return pointOf(this, positionInParent);
  }

  getPositionToWindow(): Point {
    return pointOf(this, positionInPage);
  }

  getPositionToScreen(): Point {
    return pointOf(this, (node) => onScreen(node, positionInPage(node)));
  }

  getGlobalPositionOnDisplay(): Point {
    return this.getPositionToScreen();
  }

  getPositionToParentWithTransform(): Point {
    return pointOf(this, (node) => mapPoint(matrixInParent(node)));
  }

  getPositionToWindowWithTransform(): Point {
    return pointOf(this, (node) => mapPoint(matrixInTree(node)));
  }

  getPositionToScreenWithTransform(): Point {
    return pointOf(this, (node) => onScreen(node, mapPoint(matrixInTree(node))));
  }

  convertPosition(position: Point, targetNode: FrameNode): Point {
    return convertPoint(this, targetNode, position);
  }

  convertPositionToWindow(positionByLocal: Point): Point {
    return mapPoint(matrixInTree(shownNode(this, 'convertPositionToWindow()')), positionByLocal);
  }

  convertPositionFromWindow(positionByWindow: Point): Point {
    return mapPoint(matrixInTree(shownNode(this, 'convertPositionFromWindow()')).inverse(), positionByWindow);
  }

  // Events, states and animation.

  isModifiable(): boolean {
    return accessOf(this) === 'own' && !this.isDisposed();
  }

  get commonEvent(): UICommonEvent {
    return commonEventOf(liveNode(this, 'commonEvent'));
  }

  /** Gestures beside those that the node's attributes bind. */
  get gestureEvent(): UIGestureEvent {
    return gestureEventOf(liveNode(this, 'gestureEvent'));
  }

  getInteractionEventBindingInfo(eventType: EventQueryType): InteractionEventBindingInfo | undefined {
    const node = nodeBehind(this);
    return node && eventType === EventQueryType.ON_CLICK ? clickBindingsOf(node) : undefined;
  }

  /** `uiStates` and what the handler gets are sets of `UIState` bits. */
  addSupportedUIStates(
    uiStates: number,
    handler: (node: this, currentUIStates: number) => void,
    excludeInner = false,
  ): void {
    const node = liveNode(this, 'addSupportedUIStates()');
    if (excludeInner && node.isNativeControl && node.type.name !== 'Button')
      warnUnsupported("addSupportedUIStates' excludeInner", node.path);
    excludeStates(node, (excluded) => (excludeInner ? excluded | uiStates : excluded & ~uiStates));
    watchStates(
      node,
      (supported) => supported | uiStates,
      (states) => handler(this, states),
    );
  }

  removeSupportedUIStates(uiStates: number): void {
    const node = liveNode(this, 'removeSupportedUIStates()');
    watchStates(node, (supported) => supported & ~uiStates);
    excludeStates(node, (excluded) => excluded & ~uiStates);
  }

  /** Angles are degrees and translations px. False if there is nothing to animate, or the node is not modifiable. */
  createAnimation(
    property: AnimationPropertyType,
    startValue: number[] | undefined,
    endValue: number[],
    param: AnimateParam,
  ): boolean {
    return (
      this.isModifiable() &&
      animateProperty(liveNode(this, 'createAnimation()'), property, startValue, endValue, param)
    );
  }

  cancelAnimations(properties: AnimationPropertyType[]): boolean {
    return this.isModifiable() && cancelAnimations(liveNode(this, 'cancelAnimations()'), properties);
  }

  getNodePropertyValue(property: AnimationPropertyType): number[] {
    const node = nodeBehind(this);
    return node ? propertyValue(node, property) : [];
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

  /** Null for a node that was built declaratively, and once it or its RenderNode has been disposed. */
  getRenderNode(): RenderNode | null {
    const node = nodeBehind(this);
    const renderNode = node && accessOf(this) !== 'proxy' ? renderNodeOf(node) : null;
    return renderNode?.isDisposed() ? null : renderNode;
  }

  // The tree.

  appendChild(node: FrameNode | null | undefined): void {
    const call = 'appendChild()';
    const parent = editableNode(this, call);
    if (node) attach(parent, mountableNode(node, call), call);
  }

  /** With no `sibling`, the child goes first. */
  insertChildAfter(child: FrameNode, sibling: FrameNode | null): void {
    insertChildAfter(this, child, sibling);
  }

  /** Does nothing for a node that is not a child. */
  removeChild(node: FrameNode | null | undefined): void {
    removeChild(this, node);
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
    attachContent(editableNode(this, call), content, call);
  }

  /** The child is attached and detached with this node, but is neither laid out nor shown. */
  adoptChild(child: FrameNode): void {
    adoptChild(this, child);
  }

  removeAdoptedChild(child: FrameNode): void {
    removeAdoptedChild(this, child);
  }

  /** With `NOT_EXPAND`, the index counts only the lazy children that are in view or have been expanded. */
  getChild(index: number, expandMode?: ExpandMode): FrameNode | null {
    return related(this, (node) => {
      if (expandMode === ExpandMode.NOT_EXPAND) return childAt(node, expandedIndexes(node)[index]);
      const isLazy = expandMode === ExpandMode.LAZY_EXPAND || expandMode === ExpandMode.LAZY_NOT_EXPAND;
      if (isLazy && expandedIndexes(node).includes(index)) return childAt(node, index);
      if (expandMode === ExpandMode.LAZY_NOT_EXPAND) return null;
      expand(node);
      return childAt(node, index);
    });
  }

  getChildrenCount(countMode = ChildrenCountMode.ALL_EXPAND): number {
    const node = nodeBehind(this);
    if (!node) return 0;
    return countMode === ChildrenCountMode.ONLY_EXPANDED ? expandedIndexes(node).length : childCount(node);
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

  // Layout and drawing.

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
    if (node.type === customType) fail(notTyped(), call, Code.NoCrossLanguage);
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
    disposeTree(this);
  }
}
