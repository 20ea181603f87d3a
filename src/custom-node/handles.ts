// A FrameNode is a handle on a node of the tree. Its bookkeeping is here, so no subclass's field can clash with it.
import type { ArkNode } from '../node/node.ts';
import type { FrameNode } from './frame-node.ts';
import { Code, disposedNode, fail, notANode, notModifiable } from './messages.ts';

/**
 * - `own`: the app made the node, and may edit and mount it.
 * - `built`: the root of a BuilderNode, which it may mount.
 * - `proxy`: any other node, which it may only read.
 */
export type Access = 'own' | 'built' | 'proxy';

interface Entry {
  node: ArkNode | null;
  readonly access: Access;
}

const entries = /* @__PURE__ */ new WeakMap<object, Entry>();
const handles = /* @__PURE__ */ new WeakMap<ArkNode, FrameNode>();

/** The nodes that apps made, so that a lookup finds them before they are shown. */
const made = /* @__PURE__ */ new Set<WeakRef<ArkNode>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<ArkNode>>((ref) => made.delete(ref));

export function bindHandle(handle: FrameNode, node: ArkNode, access: Access): void {
  entries.set(handle, { node, access });
  handles.set(node, handle);
  if (access === 'proxy') return;
  const ref = new WeakRef(node);
  made.add(ref);
  collected.register(node, ref);
}

export function unbindHandle(handle: object): void {
  const entry = entries.get(handle);
  if (!entry?.node) return;
  handles.delete(entry.node);
  entry.node = null;
}

export function madeNodes(): ArkNode[] {
  return [...made].flatMap((ref) => ref.deref() ?? []).filter((node) => !node.disposed);
}

export function existingHandle(node: ArkNode): FrameNode | undefined {
  return handles.get(node);
}

/** Null once the handle or its node has been disposed. */
export function nodeBehind(handle: object): ArkNode | null {
  const node = entries.get(handle)?.node;
  return node && !node.disposed ? node : null;
}

export function accessOf(handle: object): Access | undefined {
  return entries.get(handle)?.access;
}

export function liveNode(handle: object, call: string, code = Code.Disposed): ArkNode {
  if (!entries.has(handle)) fail(notANode(handle, 'a FrameNode'), call, Code.Parameter);
  return nodeBehind(handle) ?? fail(disposedNode('The FrameNode'), call, code);
}

export function editableNode(handle: object, call: string, codeIfDisposed = Code.NotModifiable): ArkNode {
  const node = liveNode(handle, call, codeIfDisposed);
  return accessOf(handle) === 'own' ? node : fail(notModifiable(node.type.name), call, Code.NotModifiable);
}

export function mountableNode(handle: object, call: string): ArkNode {
  const node = liveNode(handle, call, Code.InvalidNode);
  return accessOf(handle) === 'proxy' ? fail(notModifiable(node.type.name), call, Code.NotModifiable) : node;
}
