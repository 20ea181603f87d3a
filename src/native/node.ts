import { builtInType, type AttributeOf, type BuiltIns } from '../type-node/built-ins.ts';
import { childAt, childCount, siblingOf } from '../custom-node/children.ts';
import { NATIVE } from '../custom-node/common-event.ts';
import { contentNode, type BuiltContent } from '../custom-node/content.ts';
import { drawingOf } from '../custom-node/custom-drawing.ts';
import { customType, FrameNode } from '../custom-node/frame-node.ts';
import { accessOf, existingHandle, liveNode } from '../custom-node/handles.ts';
import { attach, detach, detachAll, release, unitOf } from '../custom-node/hosting.ts';
import * as manual from '../custom-node/manual-layout.ts';
import { Code, disposedNode, fail, notAChild, notANode, unknownNodeType } from '../custom-node/messages.ts';
import { applyArguments } from '../builtin/define.ts';
import { applyAttribute } from '../node/apply.ts';
import type { Attribute, Values } from '../node/attribute.ts';
import type { Point, Size } from '../node/geometry.ts';
import { listen } from '../node/listeners.ts';
import type { ArkNode } from '../node/node.ts';
import { AraratError } from '../values/report.ts';
import type { CommonAttribute } from '../view/common.ts';
import { outsideCallback } from '../view/custom-layout/callbacks.ts';
import { CUSTOM_EVENT_TYPES, CustomEvents } from './custom-events.ts';
import type { CustomEventReceiver, CustomEventType, Registration } from './custom-events.ts';
import { emptyContent, foreignNode, unknownAttribute, unknownKind } from './messages.ts';

/** The C API's codes. */
const ATTRIBUTE_NOT_SUPPORTED = 106102 as Code;
const ARKTS_NODE_NOT_SUPPORTED = 106103 as Code;

const DIRTY_FLAGS = ['measure', 'layout', 'render'] as const;

const handles = /* @__PURE__ */ new WeakMap<ArkNode, NativeNode>();
const nodes = /* @__PURE__ */ new WeakMap<NativeNode<unknown>, ArkNode>();

/** The node of the tree that a handle stands for. */
export function treeNodeOf(handle: NativeNode<unknown>, call: string): ArkNode {
  if (!(handle instanceof NativeNode)) fail(notANode(handle, 'a native node'), call, Code.Parameter);
  const node = nodes.get(handle);
  return node && !node.disposed ? node : fail(disposedNode('The native node'), call, Code.Parameter);
}

export function nativeHandleOf(node: ArkNode | null | undefined): NativeNode | null {
  return node ? (handles.get(node) ?? new NativeNode(node, false)) : null;
}

/** A node that may be given a parent: one made natively or by the app, or the root of a builder. */
export function mountable(handle: NativeNode<unknown>, call: string): ArkNode {
  const node = treeNodeOf(handle, call);
  const frameNode = existingHandle(node);
  if (handle.isNative || (frameNode && accessOf(frameNode) !== 'proxy')) return node;
  return fail(foreignNode(node.type.name, 'move it'), call, ARKTS_NODE_NOT_SUPPORTED);
}

/** `ArkUI_NodeHandle`. Attributes are in vp as in ArkTS; measuring and layout are in px. */
export class NativeNode<Attributes = CommonAttribute> {
  userData: unknown;
  #events: CustomEvents | undefined;

  /** Use `createNode` or `getNodeHandle`. */
  constructor(
    node: ArkNode,
    /** False for a node that ArkTS made, which native code may read and mount but not change. */
    readonly isNative: boolean,
  ) {
    nodes.set(this, node);
    handles.set(node, this as NativeNode);
  }

  /** Keeps a node that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'NativeNode';
  }

  get type(): string {
    const { type } = treeNodeOf(this, 'type');
    return type === customType ? 'Custom' : type.name;
  }

  get uniqueId(): number {
    return treeNodeOf(this, 'uniqueId').uniqueId;
  }

  get isDisposed(): boolean {
    return nodes.get(this)?.disposed ?? true;
  }

  /** The component's attribute chain, as in ArkTS. */
  get attribute(): Attributes {
    const node = this.#own('attribute', 'attributeSetting');
    return node.type.chain(node) as Attributes;
  }

  /** Sets an attribute, or an option such as a Text's `content`, by its ArkTS name. */
  setAttribute(name: string, ...values: unknown[]): this {
    const node = this.#own('setAttribute()', 'attributeSetting');
    applyAttribute(node, name, declarationOf(node, name), values);
    return this;
  }

  /** The value in effect, as it was parsed. Undefined if it is not set. */
  getAttribute(name: string): unknown {
    const node = treeNodeOf(this, 'getAttribute()');
    return (node.props as Values)[declarationOf(node, name).storedAs ?? name];
  }

  resetAttribute(name: string): this {
    const node = this.#own('resetAttribute()', 'attributeSetting');
    const declared = declarationOf(node, name);
    if (declared.kind === 'value') node.setConstant(declared.storedAs ?? name, undefined);
    else applyAttribute(node, name, declared, [undefined]);
    return this;
  }

  /** Listens to an event such as `onClick`, beside any handler that the node has. It works on ArkTS nodes too. */
  registerEvent(name: `on${string}`, listener: (...args: never[]) => unknown): void {
    const node = treeNodeOf(this, 'registerEvent()');
    declarationOf(node, name);
    listen(node, name, NATIVE, listener);
  }

  unregisterEvent(name: `on${string}`): void {
    listen(treeNodeOf(this, 'unregisterEvent()'), name, NATIVE, undefined);
  }

  get parent(): NativeNode | null {
    return nativeHandleOf(treeNodeOf(this, 'parent').parentNode);
  }

  get childCount(): number {
    return childCount(treeNodeOf(this, 'childCount'));
  }

  get children(): NativeNode[] {
    return Array.from({ length: this.childCount }, (_, index) => this.getChildAt(index) ?? []).flat();
  }

  get nextSibling(): NativeNode | null {
    return nativeHandleOf(siblingOf(treeNodeOf(this, 'nextSibling'), 1));
  }

  get previousSibling(): NativeNode | null {
    return nativeHandleOf(siblingOf(treeNodeOf(this, 'previousSibling'), -1));
  }

  getChildAt(index: number): NativeNode | null {
    return nativeHandleOf(childAt(treeNodeOf(this, 'getChildAt()'), index));
  }

  addChild(child: NativeNode<unknown>): void {
    this.#insert('addChild()', child);
  }

  /** An index that is out of range means the end. */
  insertChildAt(child: NativeNode<unknown>, index: number): void {
    this.#insert('insertChildAt()', child, index);
  }

  /** With no sibling, the child goes last. */
  insertChildBefore(child: NativeNode<unknown>, sibling: NativeNode<unknown> | null): void {
    const call = 'insertChildBefore()';
    this.#insert(call, child, sibling ? this.#indexOf(sibling, call) : undefined);
  }

  /** With no sibling, the child goes last. */
  insertChildAfter(child: NativeNode<unknown>, sibling: NativeNode<unknown> | null): void {
    const call = 'insertChildAfter()';
    this.#insert(call, child, sibling ? this.#indexOf(sibling, call) + 1 : undefined);
  }

  removeChild(child: NativeNode<unknown>): void {
    const call = 'removeChild()';
    detach(this.#own(call, 'treeOperating').children[this.#indexOf(child, call)]);
  }

  removeAllChildren(): void {
    const call = 'removeAllChildren()';
    detachAll(this.#own(call, 'treeOperating'), call);
  }

  /** Receivers hear only the events that are registered. Registering one replaces the node's own behaviour. */
  registerCustomEvent(type: CustomEventType, registration: Registration = {}): void {
    this.#setCustomEvent('registerCustomEvent()', type, registration);
  }

  unregisterCustomEvent(type: CustomEventType): void {
    this.#setCustomEvent('unregisterCustomEvent()', type, undefined);
  }

  /** Receivers run in the order in which they were added. */
  addCustomEventReceiver(receiver: CustomEventReceiver): void {
    this.#customEvents('addCustomEventReceiver()').receivers.add(receiver);
  }

  removeCustomEventReceiver(receiver: CustomEventReceiver): void {
    this.#events?.receivers.delete(receiver);
  }

  /** Asks for the node's custom events again in the next frame. */
  markDirty(flag: (typeof DIRTY_FLAGS)[number]): void {
    const node = treeNodeOf(this, 'markDirty()');
    if (!DIRTY_FLAGS.includes(flag)) fail(unknownKind(flag, DIRTY_FLAGS), 'markDirty()', Code.Parameter);
    if (flag === 'render') drawingOf(node).invalidate();
    else node.box.invalidate();
  }

  get measuredSize(): Size {
    return manual.measuredSize(treeNodeOf(this, 'measuredSize'));
  }

  get layoutPosition(): Point {
    return manual.layoutPosition(treeNodeOf(this, 'layoutPosition'));
  }

  /** For the parent's measure event. */
  measure(constraint: manual.LayoutConstraint): Size {
    manual.measureNode(treeNodeOf(this, 'measure()'), constraint);
    return this.measuredSize;
  }

  /** For the parent's layout event. */
  layout(x: number, y: number): void {
    manual.layOutNode(treeNodeOf(this, 'layout()'), { x, y });
  }

  /** For this node's measure event. */
  setMeasuredSize(width: number, height: number): void {
    this.#running('setMeasuredSize()', 'measure').setSize({ width, height });
  }

  /** For this node's layout event. */
  setLayoutPosition(x: number, y: number): void {
    this.#running('setLayoutPosition()', 'layout').setPosition({ x, y });
  }

  /** Lets go of the node. One that is in a tree stays there, and ends when it leaves. Children are not disposed. */
  dispose(): void {
    const node = nodes.get(this);
    if (!node) return;
    // The receivers were given this handle, and can do nothing without it.
    for (const type of CUSTOM_EVENT_TYPES) this.#events?.set(type, undefined);
    nodes.delete(this);
    handles.delete(node);
    if (this.isNative) release(node);
  }

  #own(call: string, allowedBy?: 'attributeSetting' | 'treeOperating'): ArkNode {
    const node = treeNodeOf(this, call);
    if (this.isNative || (allowedBy && existingHandle(node)?.getCrossLanguageOptions()[allowedBy]))
      return node;
    return fail(foreignNode(node.type.name, 'change it'), call, ARKTS_NODE_NOT_SUPPORTED);
  }

  #insert(call: string, child: NativeNode<unknown>, index?: number): void {
    attach(this.#own(call, 'treeOperating'), mountable(child, call), call, index);
  }

  #indexOf(child: NativeNode<unknown>, call: string): number {
    const parent = treeNodeOf(this, call);
    const index = parent.children.indexOf(unitOf(treeNodeOf(child, call)));
    return index < 0 ? fail(notAChild(call), parent.path, Code.Parameter) : index;
  }

  #customEvents(call: string): CustomEvents {
    const node = this.#own(call);
    return (this.#events ??= new CustomEvents(this as NativeNode, node));
  }

  #setCustomEvent(call: string, type: CustomEventType, registration: Registration | undefined): void {
    if (!CUSTOM_EVENT_TYPES.includes(type)) fail(unknownKind(type, CUSTOM_EVENT_TYPES), call, Code.Parameter);
    this.#customEvents(call).set(type, registration);
  }

  #running(call: string, phase: 'measure' | 'layout'): manual.ManualLayout {
    const node = treeNodeOf(this, call);
    const layout = manual.runningLayout(node, phase);
    if (layout) return layout;
    throw new AraratError(outsideCallback(call, `this node's ${phase} event`), node.path);
  }
}

function declarationOf({ type }: ArkNode, name: string): Attribute {
  const table = [type.attributes, type.options].find((declared) => Object.hasOwn(declared, name));
  return table?.[name] ?? fail(unknownAttribute(type.name, name), 'a native node', ATTRIBUTE_NOT_SUPPORTED);
}

/** Makes a built-in component from its ArkTS arguments, or a `'Custom'` node: a bare top-left stack. */
export function createNode(type: 'Custom'): NativeNode;
export function createNode<Name extends keyof BuiltIns>(
  type: Name,
  ...args: unknown[]
): NativeNode<AttributeOf<Name>>;
export function createNode(type: string, ...args: unknown[]): NativeNode<unknown> {
  const nodeType = type === 'Custom' ? customType : builtInType(type);
  const node = (nodeType ?? fail(unknownNodeType(type), 'createNode()', Code.Parameter)).create(null);
  applyArguments(node, args);
  return new NativeNode(node, true);
}

/** The handle for a ComponentContent or a FrameNode that ArkTS passed in, to mount as a child. */
export function getNodeHandle(value: BuiltContent | FrameNode): NativeNode {
  const call = 'getNodeHandle()';
  const node = value instanceof FrameNode ? liveNode(value, call) : contentNode(value, call);
  return nativeHandleOf(node) ?? fail(emptyContent(), call, Code.Parameter);
}
