import type { FrameNode } from '../../custom-node/frame-node.ts';
import { mountableNode } from '../../custom-node/handles.ts';
import { checkFree, detach, unitOf } from '../../custom-node/hosting.ts';
import { Code, fail, notANode } from '../../custom-node/messages.ts';
import { createHostElement } from '../../element/define.ts';
import { topLeftLayout } from '../../layout/stack.ts';
import { attribute } from '../../node/attribute.ts';
import { inLayout } from '../../node/frame.ts';
import type { Size } from '../../node/geometry.ts';
import { UNSET } from '../../node/initial.ts';
import type { TouchEvent } from '../../node/input/events.ts';
import { listen } from '../../node/listeners.ts';
import { ArkNode } from '../../node/node.ts';
import type { Reactive } from '../../state/live.ts';
import { Alignment } from '../../values/enums/layout.ts';
import { keep } from '../../values/takes.ts';
import type { CommonMethod } from '../../view/common.ts';
import { runHook } from '../../view/scope.ts';
import { uiContextOf, type UIContext } from '../../view/ui-context.ts';
import { defineComponent } from '../define.ts';

const containers = /* @__PURE__ */ new WeakMap<NodeController, ContainerNode>();

/** Supplies the node that a NodeContainer shows, and hears what happens to the container. */
export abstract class NodeController {
  /** Keeps a controller that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'NodeController';
  }

  /** Called when a container takes the controller, and by `rebuild`. */
  abstract makeNode(uiContext: UIContext): FrameNode | null;

  /** The container's new size, in vp. */
  aboutToResize?(size: Size): void;
  aboutToAppear?(): void;
  aboutToDisappear?(): void;
  onTouchEvent?(event: TouchEvent): void;
  onAttach?(): void;
  onDetach?(): void;
  onWillBind?(containerId: number): void;
  onBind?(containerId: number): void;
  onWillUnbind?(containerId: number): void;
  onUnbind?(containerId: number): void;

  /** Calls `makeNode` again, and shows what it returns. */
  rebuild(): void {
    containers.get(this)?.make();
  }
}

type BindHook = 'onWillBind' | 'onBind' | 'onWillUnbind' | 'onUnbind';

const FORWARDED = {
  onAppear: 'aboutToAppear',
  onDisAppear: 'aboutToDisappear',
  onAttach: 'onAttach',
  onDetach: 'onDetach',
  onTouch: 'onTouchEvent',
} as const;

class ContainerNode extends ArkNode {
  private controller: NodeController | undefined;
  /** What `makeNode` last returned, which may still be in another container. */
  private wanted: ArkNode | null = null;

  override createElement(): HTMLElement {
    return createHostElement(this);
  }

  setController(controller: NodeController | undefined): void {
    this.unbind();
    if (controller && !(controller instanceof NodeController)) {
      this.guard('NodeContainer()', () =>
        fail(notANode(controller, 'a NodeController'), this.path, Code.Parameter),
      );
      controller = undefined;
    }
    this.controller = controller;
    for (const [name, hook] of Object.entries(FORWARDED)) {
      listen(this, name, ContainerNode, controller?.[hook]?.bind(controller));
    }
    const resized = (_old: Size, size: Size): void => controller?.aboutToResize?.(size);
    listen(this, 'onSizeChange', ContainerNode, controller?.aboutToResize && resized);
    if (!controller) return this.show(null);
    this.tell('onWillBind');
    containers.set(controller, this);
    this.tell('onBind');
    this.make();
  }

  /** If `makeNode` fails, the container keeps what it shows. */
  make(): void {
    runHook(this, 'makeNode()', () => {
      const made = this.controller?.makeNode(uiContextOf(this));
      if (!this.disposed) this.show(made ? mountableNode(made, this.path) : null);
    });
  }

  private show(node: ArkNode | null): void {
    this.wanted = node;
    const holder = node && unitOf(node).parent;
    // Two containers that swap a node may be rebuilt in either order, so the other has until layout to let go.
    const [shown] = this.children;
    if (shown && holder !== this) detach(shown);
    if (holder && holder !== this) inLayout(() => this.guard('makeNode()', () => this.takeWanted()));
    else this.takeWanted();
  }

  private takeWanted(): void {
    const { wanted } = this;
    if (this.disposed || !wanted || wanted.disposed || unitOf(wanted).parent === this) return;
    checkFree(this, wanted, this.path);
    this.insert(unitOf(wanted));
  }

  private tell(hook: BindHook): void {
    runHook(this, `${hook}()`, () => this.controller?.[hook]?.(this.uniqueId));
  }

  private unbind(): void {
    const { controller } = this;
    if (!controller) return;
    this.tell('onWillUnbind');
    if (containers.get(controller) === this) containers.delete(controller);
    this.tell('onUnbind');
    this.controller = undefined;
  }

  override dispose(): void {
    super.dispose();
    this.unbind();
  }
}

const options = {
  /** Supplies the node to show. */
  controller: attribute(keep<NodeController>, UNSET, {
    changed: (node: ContainerNode, controller: NodeController | undefined) => node.setController(controller),
  }),
};

export interface NodeContainerAttribute extends CommonMethod<NodeContainerAttribute> {}

/** Shows a tree of custom nodes, at its top left. */
export const NodeContainer = defineComponent<
  (controller: Reactive<NodeController | undefined>) => NodeContainerAttribute
>({
  name: 'NodeContainer',
  initials: { align: Alignment.TopStart },
  options,
  primary: 'controller',
  node: ContainerNode,
  layout: topLeftLayout,
});
