import { Code, fail } from '../custom-node/messages.ts';
import { destroyed, notAnXComponent, secondHolder } from '../builtin/x-component/messages.ts';
import { nativeComponentOf, type NativeXComponent } from '../builtin/x-component/native-component.ts';
import { SurfaceNode, type SurfaceCallback } from '../builtin/x-component/surface-node.ts';
import type { Surface } from '../graphics/surface.ts';
import { inDraw } from '../node/frame.ts';
import { treeNodeOf, type NativeNode } from './node.ts';

export function surfaceNodeOf(handle: NativeNode<unknown>, call: string): SurfaceNode {
  const node = treeNodeOf(handle, call);
  if (node instanceof SurfaceNode && node.hasSurface) return node;
  return fail(notAnXComponent(node.type.name), call, Code.Parameter);
}

/** The same object for the same XComponent each time. */
export function getNativeXComponent(node: NativeNode<unknown>): NativeXComponent {
  return nativeComponentOf(surfaceNodeOf(node, 'getNativeXComponent()'));
}

/** `OH_ArkUI_SurfaceHolder`: decides when an XComponent has a surface, and hears of it. */
export class SurfaceHolder {
  userData: unknown;
  #node: SurfaceNode | undefined;
  readonly #callbacks = new Set<SurfaceCallback>();

  /** Use `createSurfaceHolder`. */
  constructor(node: SurfaceNode) {
    this.#node = node;
    node.held = true;
  }

  /** Null while there is none. */
  get surface(): Surface | null {
    return this.#live('surface').surface ?? null;
  }

  get isInitialized(): boolean {
    return this.surface !== null;
  }

  /** Whether the surface comes and goes as the component enters and leaves the screen. True by default. */
  get autoInitialize(): boolean {
    return this.#live('autoInitialize').autoInitialize;
  }

  set autoInitialize(automatic: boolean) {
    const node = this.#live('autoInitialize');
    node.autoInitialize = automatic;
    inDraw(node.update);
  }

  /** Creates the surface now, unless there is one. */
  initialize(): void {
    this.#live('initialize()').initialize();
  }

  /** Destroys the surface now, if there is one. */
  finalize(): void {
    this.#live('finalize()').finalize();
  }

  /** Callbacks run in the order in which they were added, and hear only what happens afterwards. */
  addSurfaceCallback(callback: SurfaceCallback): void {
    this.#live('addSurfaceCallback()').callbacks.add(callback);
    this.#callbacks.add(callback);
  }

  removeSurfaceCallback(callback: SurfaceCallback): void {
    if (this.#callbacks.delete(callback)) this.#node?.callbacks.delete(callback);
  }

  /** Removes the callbacks. It may be called after the component has gone. */
  dispose(): void {
    for (const callback of this.#callbacks) this.removeSurfaceCallback(callback);
    if (this.#node) this.#node.held = false;
    this.#node = undefined;
  }

  #live(call: string): SurfaceNode {
    if (this.#node && !this.#node.disposed) return this.#node;
    return fail(destroyed(this.#node ? 'The XComponent' : 'The surface holder'), call, Code.Parameter);
  }
}

export function createSurfaceHolder(node: NativeNode<unknown>): SurfaceHolder {
  const call = 'createSurfaceHolder()';
  const surfaceNode = surfaceNodeOf(node, call);
  return surfaceNode.held ? fail(secondHolder(), call, Code.Parameter) : new SurfaceHolder(surfaceNode);
}
