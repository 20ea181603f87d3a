import { css, LitElement, type CSSResultGroup } from 'lit';
import type { ArkNode } from '../node/node.ts';
import { adoptStyles } from '../node/stylesheet.ts';
import type { TreeNode } from '../node/tree.ts';
import type { NodeBridge, ElementDescription } from './node-bridge.ts';
import { NEST } from './light-children.ts';

export const BRIDGE = /* @__PURE__ */ Symbol('bridge');
/** `Symbol.for`, since the class behind a tag may come from another copy of the library. */
const ADOPT = /* @__PURE__ */ Symbol.for('ararat.adopt');

/** Attributes of every HTML element that the node follows. */
const MIRRORED = ['id', 'hidden', 'name', 'aria-label'];

/** The base of every Ararat element. It passes the browser's callbacks on to its bridge. */
export class BridgedElement<Kind extends NodeBridge = NodeBridge> extends LitElement {
  static description: ElementDescription;
  static createBridge: (host: HTMLElement) => NodeBridge;

  static override styles: CSSResultGroup = css`
    :host {
      display: block;
    }
    :host(:state(outermost)) {
      min-width: 0;
      min-height: 0;
      max-width: 100%;
    }
    :host(:state(outermost):state(sized)) {
      width: fit-content;
    }
    :host(:state(outermost):state(inline)) {
      display: inline-block;
      flex: none;
      vertical-align: middle;
    }
    /* The box inside may be transformed, so it is what takes the pointer. */
    :host(:state(nested)) {
      position: absolute;
      pointer-events: none;
    }
    :where(:host(:state(nested)) > *) {
      pointer-events: auto;
    }
    :host(:state(nested):state(span)) {
      position: static;
      display: inline;
    }
    :host([hidden]) {
      display: none !important;
    }
  `;

  readonly [BRIDGE] = (this.constructor as typeof BridgedElement).createBridge(this) as Kind;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...MIRRORED];
  }

  /** Lit maps the attribute to the property, and takes over a value that was set before the upgrade. */
  static addProperty(property: string, attribute: string | false, accessors?: PropertyDescriptor): void {
    Object.defineProperty(this.prototype, property, {
      get(this: BridgedElement) {
        return this[BRIDGE].signalOf(property).peek();
      },
      set(this: BridgedElement, value: unknown) {
        this[BRIDGE].write(property, value ?? undefined);
      },
      configurable: true,
      ...accessors,
    });
    this.createProperty(property, { attribute, noAccessor: true });
  }

  [ADOPT](): void {
    this[BRIDGE].adopted = true;
  }

  [NEST](parent: ArkNode): TreeNode | undefined {
    if (this[BRIDGE].adopted) return undefined;
    this.performUpdate();
    const placement = this[BRIDGE].place();
    placement.nestIn(parent);
    return placement.tree;
  }

  override addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void {
    super.addEventListener(type, listener, options);
    // A bridge may add a listener while it is being made.
    this[BRIDGE]?.listenedTo(type);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (MIRRORED.includes(name)) this[BRIDGE].write(`@${name}`, value ?? undefined);
    super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Lit would wait a microtask before it takes over the properties that were set before the upgrade.
    this.performUpdate();
    if (!this[BRIDGE].adopted) this[BRIDGE].connected((this.parentNode as Partial<BridgedElement>)[BRIDGE]);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move is a removal and an insertion in one task, and keeps the node.
    queueMicrotask(() => this.isConnected || this[BRIDGE].removed());
  }

  protected override createRenderRoot(): ShadowRoot {
    const { shadowRootOptions, elementStyles } = this.constructor as typeof LitElement;
    const root = this.attachShadow({
      ...shadowRootOptions,
      slotAssignment: this[BRIDGE].adopted ? 'named' : 'manual',
    });
    root.adoptedStyleSheets = elementStyles.flatMap((style) =>
      'styleSheet' in style ? (style.styleSheet ?? []) : style,
    );
    adoptStyles(root);
    return root;
  }

  /** The painter fills the shadow root, so Lit renders once. In an app, the node's children are already painted. */
  protected override render(): unknown {
    return this[BRIDGE].adopted ? document.createElement('slot') : undefined;
  }

  protected override shouldUpdate(): boolean {
    return !this.hasUpdated;
  }
}

/** A subclass of `Base` with a property, and an HTML attribute, for each that `description` lists. */
export function elementClass<Description extends ElementDescription>(
  description: Description,
  Kind: new (host: HTMLElement, description: Description) => NodeBridge,
  Base: typeof BridgedElement<NodeBridge> = BridgedElement,
): typeof BridgedElement<NodeBridge> {
  class AraratElement extends Base {
    static override description = description;
    static override createBridge = (host: HTMLElement): NodeBridge => new Kind(host, description);
  }
  for (const [property, { attribute }] of description.properties)
    AraratElement.addProperty(property, attribute);
  return AraratElement;
}

/** Registers a tag, unless another copy of the library has, or there is no document, as in Node. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (typeof document !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}

/** Makes the element that shows a node which an app has built, such as an `ark-node-container`. */
export function adoptedElement(tag: string): HTMLElement {
  const element = document.createElement(tag);
  (element as Partial<BridgedElement>)[ADOPT]?.();
  return element;
}
