// Where a FrameNode is, and the same point as two nodes see it.
import type { Point } from '../node/geometry.ts';
import type { ArkNode } from '../node/node.ts';
import { rootOf } from '../node/screen.ts';
import { liveNode, nodeBehind } from './handles.ts';
import { Code, fail, noCommonAncestor, notOnMainTree } from './messages.ts';
import { mapPoint, matrixInTree, topOf } from './transforms.ts';

/** The origin, once the handle is disposed. */
export function pointOf(handle: object, locate: (node: ArkNode) => Point): Point {
  const node = nodeBehind(handle);
  return node ? locate(node) : { x: 0, y: 0 };
}

export function shownNode(handle: object, call: string): ArkNode {
  const node = liveNode(handle, call);
  return rootOf(node) ? node : fail(notOnMainTree(), call, Code.NotOnMainTree);
}

export function convertPoint(source: object, target: object, position: Point): Point {
  const call = 'convertPosition()';
  const [from, to] = [liveNode(source, call), liveNode(target, call, Code.InvalidNode)];
  if (topOf(from) !== topOf(to)) fail(noCommonAncestor(), call, Code.NoCommonAncestor);
  return mapPoint(matrixInTree(to).inverse().multiply(matrixInTree(from)), position);
}
