import { Code, fail } from '../custom-node/messages.ts';
import { destroyed } from '../builtin/x-component/messages.ts';
import type { SurfaceNode } from '../builtin/x-component/surface-node.ts';
import { display } from '../layout/pixels.ts';
import { setAttribute } from '../node/input/semantics.ts';
import { reconcile } from '../node/reconcile.ts';
import { runHook } from '../view/scope.ts';
import type { NativeNode } from './node.ts';
import { surfaceNodeOf } from './surface-holder.ts';

/** Something drawn on a surface, as assistive technology should know it. */
export interface VirtualNode {
  /** A node that keeps its id keeps its focus. */
  readonly id: number;
  /** An ARIA role. */
  readonly role: string;
  readonly text?: string;
  readonly description?: string;
  /** In px from the surface's corner. */
  readonly rect: { x: number; y: number; width: number; height: number };
  readonly checked?: boolean;
  readonly selected?: boolean;
  readonly disabled?: boolean;
  /** Puts it in the Tab order, where Enter and Space click it. */
  readonly focusable?: boolean;
  readonly children?: readonly VirtualNode[];
}

export type AccessibilityAction = 'click' | 'focus' | 'blur';

/** `ArkUI_AccessibilityProvider`: gives each virtual node an invisible element above the surface. */
export class AccessibilityProvider {
  onAction: ((id: number, action: AccessibilityAction) => void) | undefined;
  #node: SurfaceNode | undefined;
  #elements = new Map<number, HTMLElement>();
  readonly #root = document.createElement('div');
  readonly #announcer = document.createElement('div');

  /** Use `createAccessibilityProvider`. */
  constructor(node: SurfaceNode) {
    this.#node = node;
    this.#root.style.cssText = 'position:absolute;inset:0';
    this.#announcer.style.cssText = 'position:absolute;top:0;width:1px;height:1px;overflow:hidden;opacity:0';
    this.#announcer.ariaLive = 'polite';
    node.surfaceElement.append(this.#root, this.#announcer);
  }

  /** Replaces the whole tree. */
  setNodes(nodes: readonly VirtualNode[]): void {
    this.#check('setNodes()');
    const old = this.#elements;
    this.#elements = new Map();
    this.#show(this.#root, nodes, { x: 0, y: 0 }, old);
  }

  /** Has a screen reader say `text`. */
  announce(text: string): void {
    this.#check('announce()');
    this.#announcer.textContent = text;
  }

  dispose(): void {
    this.#root.remove();
    this.#announcer.remove();
    this.#node = undefined;
  }

  #check(call: string): void {
    if (!this.#node || this.#node.disposed)
      fail(destroyed('The accessibility provider'), call, Code.Parameter);
  }

  #show(
    parent: HTMLElement,
    nodes: readonly VirtualNode[],
    origin: { x: number; y: number },
    old: Map<number, HTMLElement>,
  ): void {
    const elements = nodes.map(({ id, rect, ...node }) => {
      const element = old.get(id) ?? this.#create(id);
      old.delete(id);
      this.#elements.set(id, element);
      const [left, top, width, height] = [rect.x - origin.x, rect.y - origin.y, rect.width, rect.height].map(
        (px) => `${px / display.density}px`,
      );
      Object.assign(element.style, { position: 'absolute', left, top, width, height });
      setAttribute(element, 'role', node.role);
      setAttribute(element, 'aria-label', node.text);
      setAttribute(element, 'tabindex', node.focusable && !node.disabled ? 0 : undefined);
      for (const name of ['description', 'checked', 'selected', 'disabled'] as const)
        setAttribute(element, `aria-${name}`, node[name]);
      this.#show(element, node.children ?? [], rect, old);
      return element;
    });
    reconcile(parent, [...parent.children] as HTMLElement[], elements);
  }

  #create(id: number): HTMLElement {
    const element = document.createElement('div');
    const act = (action: AccessibilityAction, event: Event): void => {
      if (event.target !== element || element.ariaDisabled === 'true' || !this.#node) return;
      // The component's own click handler is for the surface as a whole.
      if (action === 'click') event.stopPropagation();
      if (event.type === 'keydown') event.preventDefault();
      runHook(this.#node, 'onAction()', () => this.onAction?.(id, action));
    };
    for (const action of ['click', 'focus', 'blur'] as const)
      element.addEventListener(action, (event) => act(action, event));
    element.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' || event.key === ' ') act('click', event);
    });
    return element;
  }
}

export function createAccessibilityProvider(node: NativeNode<unknown>): AccessibilityProvider {
  return new AccessibilityProvider(surfaceNodeOf(node, 'createAccessibilityProvider()'));
}
