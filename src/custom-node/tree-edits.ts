// FrameNode's edits of the tree, with the checks that each makes first.
import { noteStructureChange, requestFrame } from '../node/frame.ts';
import { ArkNode } from '../node/node.ts';
import type { TreeNode } from '../node/tree.ts';
import type { FrameNode } from './frame-node.ts';
import { accessOf, editableNode, existingHandle, liveNode, mountableNode, nodeBehind } from './handles.ts';
import { attach, checkFree, detach, isAdopted, unitOf } from './hosting.ts';
import { Code, fail, notAChild, notAdopted } from './messages.ts';

export function insertChildAfter(handle: FrameNode, child: FrameNode, sibling: FrameNode | null): void {
  const call = 'insertChildAfter()';
  const parent = editableNode(handle, call);
  const after = sibling ? parent.children.indexOf(unitOf(liveNode(sibling, call, Code.InvalidNode))) : -1;
  if (sibling && after < 0) fail(notAChild(`The sibling in ${call}`), parent.path, Code.InvalidNode);
  if (child) attach(parent, mountableNode(child, call), call, after + 1);
}

export function removeChild(handle: FrameNode, node: FrameNode | null | undefined): void {
  const parent = editableNode(handle, 'removeChild()');
  const child = node && nodeBehind(node);
  if (child && unitOf(child).parent === parent && !isAdopted(child)) detach(unitOf(child));
}

export function adoptChild(handle: FrameNode, child: FrameNode): void {
  const call = 'adoptChild()';
  const parent = editableNode(handle, call, Code.Disposed);
  const node = mountableNode(child, call);
  checkFree(parent, node, call);
  const unit = unitOf(node);
  unit.parent = parent;
  parent.onDispose(() => unit.parent === parent && detach(unit));
  noteStructureChange();
  requestFrame();
}

export function removeAdoptedChild(handle: FrameNode, child: FrameNode): void {
  const call = 'removeAdoptedChild()';
  const parent = editableNode(handle, call, Code.Disposed);
  const node = liveNode(child, call, Code.InvalidNode);
  if (unitOf(node).parent !== parent || !isAdopted(node))
    fail(notAdopted(node.type.name), call, Code.InvalidNode);
  detach(unitOf(node));
  noteStructureChange();
  requestFrame();
}

function disposeHandlesIn(node: TreeNode): void {
  for (const child of [...node.children]) disposeHandlesIn(child);
  if (node instanceof ArkNode) existingHandle(node)?.dispose();
}

export function disposeTree(handle: FrameNode): void {
  const node = nodeBehind(handle);
  if (!node) return;
  const unit = unitOf(node);
  if (accessOf(handle) !== 'proxy') detach(unit);
  disposeHandlesIn(unit);
}
