import { attach, detach, unitOf } from '../custom-node/hosting.ts';
import { Code, fail, notAChild } from '../custom-node/messages.ts';
import { fragmentOf, type ContentFragment, type NodeContent } from '../custom-node/node-content.ts';
import { childNodes } from '../node/node.ts';
import { mountable, nativeHandleOf, treeNodeOf, type NativeNode } from './node.ts';

export interface NodeContentEvent {
  /** The content entered a slot, or left it. */
  readonly type: 'attach' | 'detach';
  readonly content: NativeContent;
}

/** `ArkUI_NodeContentHandle`: a NodeContent as native code sees it. */
export class NativeContent {
  userData: unknown;
  readonly #fragment: ContentFragment;

  /** Use `getNodeContent`. */
  constructor(fragment: ContentFragment) {
    this.#fragment = fragment;
  }

  get nodes(): NativeNode[] {
    return childNodes(this.#fragment).flatMap((node) => nativeHandleOf(node) ?? []);
  }

  addNode(node: NativeNode<unknown>): void {
    attach(this.#fragment, mountable(node, 'addNode()'), 'addNode()');
  }

  /** An index that is out of range means the end. */
  insertNode(node: NativeNode<unknown>, index: number): void {
    attach(this.#fragment, mountable(node, 'insertNode()'), 'insertNode()', index);
  }

  removeNode(node: NativeNode<unknown>): void {
    const call = 'removeNode()';
    const unit = unitOf(treeNodeOf(node, call));
    if (unit.parent !== this.#fragment) fail(notAChild(call), 'NodeContent', Code.Parameter);
    detach(unit);
  }

  /** There is one callback; a later call replaces it. If the content is already in a slot, it hears that now. */
  registerCallback(callback: ((event: NodeContentEvent) => void) | undefined): void {
    const fragment = this.#fragment;
    fragment.onShown =
      callback && ((shown) => callback({ type: shown ? 'attach' : 'detach', content: this }));
    if (fragment.parent) fragment.onShown?.(true);
  }
}

const contents = /* @__PURE__ */ new WeakMap<NodeContent, NativeContent>();

/** The same handle for the same NodeContent each time. */
export function getNodeContent(content: NodeContent): NativeContent {
  const handle = contents.get(content) ?? new NativeContent(fragmentOf(content, 'getNodeContent()'));
  contents.set(content, handle);
  return handle;
}
