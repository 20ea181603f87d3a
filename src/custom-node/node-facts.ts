import type { Values } from '../node/attribute.ts';
import { positionInPage, positionInParent, type Point, type Size } from '../node/geometry.ts';
import type { ArkNode } from '../node/node.ts';
import { rootOf } from '../node/screen.ts';
import { sidesInOrder } from '../values/edges.ts';
import type { SizeRule } from '../values/length.ts';
import { LengthMetrics } from '../values/metrics.ts';
import { liveNode, nodeBehind } from './handles.ts';
import { layoutPosition, measuredSize } from './manual-layout.ts';
import { Code, fail, noCommonAncestor, notOnMainTree } from './messages.ts';
import { mapPoint, matrixInParent, matrixInTree, onScreen, topOf } from './transforms.ts';

type Edges = Record<'top' | 'right' | 'bottom' | 'left', LengthMetrics>;

export interface InspectorInfo {
  $type: string;
  $ID: number;
  /** The corners in the window, in px. */
  $rect: string;
  $attrs: Record<string, unknown>;
  $children?: InspectorInfo[];
}

function metrics(length: SizeRule | undefined): LengthMetrics {
  if (typeof length === 'object') return LengthMetrics.percent(length.fraction);
  return LengthMetrics.vp(typeof length === 'number' ? length : 0);
}

function edges(handle: object, name: 'borderWidth' | 'padding' | 'margin'): Edges {
  const node = nodeBehind(handle);
  const sides = node?.props[name];
  const [top, right, bottom, left] = sides ? sidesInOrder<SizeRule>(sides, node.box.rtl) : [];
  return { top: metrics(top), right: metrics(right), bottom: metrics(bottom), left: metrics(left) };
}

function point(handle: object, locate: (node: ArkNode) => Point): Point {
  const node = nodeBehind(handle);
  return node ? locate(node) : { x: 0, y: 0 };
}

function shownNode(handle: object, call: string): ArkNode {
  const node = liveNode(handle, call);
  return rootOf(node) ? node : fail(notOnMainTree(), call, Code.NotOnMainTree);
}

let inspect: ((node: ArkNode) => InspectorInfo) | undefined;

/** The inspector is an optional part, which code that mentions `getInspectorInfo` brings in. */
export function inspectWith(inspector: typeof inspect): void {
  inspect = inspector;
}

/** The part of FrameNode that only reads one node. After `dispose()` each method gives its default. */
export abstract class NodeFacts {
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
    let node = nodeBehind(this);
    if (!node) return false;
    while (node && !node.props.visibility) node = node.parentNode;
    return node === null;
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
    return inspect?.(liveNode(this, 'getInspectorInfo()'));
  }

  getUserConfigBorderWidth(): Edges {
    return edges(this, 'borderWidth');
  }

  getUserConfigPadding(): Edges {
    return edges(this, 'padding');
  }

  getUserConfigMargin(): Edges {
    return edges(this, 'margin');
  }

  getUserConfigSize(): Record<keyof Size, LengthMetrics> {
    const props = nodeBehind(this)?.props;
    return { width: metrics(props?.width), height: metrics(props?.height) };
  }

  /** In px. */
  getMeasuredSize(): Size {
    const node = nodeBehind(this);
    return node ? measuredSize(node) : { width: 0, height: 0 };
  }

  /** In px, where the parent's layout put the node: before `position` and `offset`. */
  getLayoutPosition(): Point {
    return point(this, layoutPosition);
  }

  // The other positions are in vp.

  getPositionToParent(): Point {
    return point(this, positionInParent);
  }

  getPositionToWindow(): Point {
    return point(this, positionInPage);
  }

  getPositionToScreen(): Point {
    return point(this, (node) => onScreen(node, positionInPage(node)));
  }

  getGlobalPositionOnDisplay(): Point {
    return this.getPositionToScreen();
  }

  getPositionToParentWithTransform(): Point {
    return point(this, (node) => mapPoint(matrixInParent(node)));
  }

  getPositionToWindowWithTransform(): Point {
    return point(this, (node) => mapPoint(matrixInTree(node)));
  }

  getPositionToScreenWithTransform(): Point {
    return point(this, (node) => onScreen(node, mapPoint(matrixInTree(node))));
  }

  convertPosition(position: Point, targetNode: NodeFacts): Point {
    const call = 'convertPosition()';
    const [from, to] = [liveNode(this, call), liveNode(targetNode, call, Code.InvalidNode)];
    if (topOf(from) !== topOf(to)) fail(noCommonAncestor(), call, Code.NoCommonAncestor);
    return mapPoint(matrixInTree(to).inverse().multiply(matrixInTree(from)), position);
  }

  convertPositionToWindow(positionByLocal: Point): Point {
    return mapPoint(matrixInTree(shownNode(this, 'convertPositionToWindow()')), positionByLocal);
  }

  convertPositionFromWindow(positionByWindow: Point): Point {
    return mapPoint(matrixInTree(shownNode(this, 'convertPositionFromWindow()')).inverse(), positionByWindow);
  }
}
