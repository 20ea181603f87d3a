import { LitElement } from 'lit';
import type { ArkNode } from '../node/node.ts';
import { adoptStyles, sheetFor } from '../node/stylesheet.ts';
import type { TreeNode } from '../node/tree.ts';
import { HOST_STYLES } from './host-styles.ts';
import { NEST } from './light-children.ts';
import type { ElementDescription, NodeBridge } from './node-bridge.ts';

export const BRIDGE = /* @__PURE__ */ Symbol('bridge');
/** `Symbol.for`, since the class behind a tag may come from another copy of the library. */
const ADOPT = /* @__PURE__ */ Symbol.for('ararat.adopt');

/** Attributes of every HTML element that the node follows. */
const MIRRORED = ['id', 'hidden', 'name', 'aria-label', 'dir'];

const hostSheets = /* @__PURE__ */ new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** All the elements of a document share each sheet. */
function sheetIn(home: Document, css: string): CSSStyleSheet {
  const sheets = hostSheets.get(home) ?? new Map<string, CSSStyleSheet>();
  const sheet = sheets.get(css) ?? sheetFor(home, css);
  hostSheets.set(home, sheets.set(css, sheet));
  return sheet;
}

/** The base of every Ararat element. It passes the browser's callbacks on to its bridge. */
export class BridgedElement<Kind extends NodeBridge = NodeBridge> extends LitElement {
  static description: ElementDescription;
  static createBridge: (host: HTMLElement) => NodeBridge;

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

  [NEST](parent: ArkNode | undefined): TreeNode | undefined {
    if (this[BRIDGE].adopted) return undefined;
    this.performUpdate();
    const placement = this[BRIDGE].place();
    if (parent) placement.nestIn(parent);
    else placement.standAlone();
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
    if (name === 'dir' && this.shadowRoot) this[BRIDGE].pageStyle.watchTheme();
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

  adoptedCallback(): void {
    if (this.shadowRoot) this.addStyles(this.shadowRoot);
    const view = this.ownerDocument.defaultView;
    // A window that closes disconnects nothing, and observers of its elements would then fail at every frame.
    if (view !== window)
      view?.addEventListener('pagehide', ({ persisted }) => {
        if (!persisted && this.ownerDocument === view.document) this[BRIDGE].removed();
      });
  }

  /** A shadow root loses its sheets when it moves to another document. */
  private addStyles(root: ShadowRoot): void {
    const home = this.ownerDocument;
    if (!home.defaultView) return;
    const { description, elementStyles } = this.constructor as typeof BridgedElement;
    root.adoptedStyleSheets = [];
    adoptStyles(root);
    root.adoptedStyleSheets.push(
      sheetIn(home, HOST_STYLES + (description.styles ?? '')),
      ...elementStyles.map((style) => ('cssText' in style ? sheetIn(home, style.cssText) : style)),
    );
  }

  protected override createRenderRoot(): ShadowRoot {
    const { shadowRootOptions } = this.constructor as typeof LitElement;
    const root = this.attachShadow({
      ...shadowRootOptions,
      slotAssignment: this[BRIDGE].adopted ? 'named' : 'manual',
    });
    this.addStyles(root);
    return root;
  }

  /** The painter fills the shadow root, so there is no template. In an app, the node's children are already painted. */
  protected override firstUpdated(): void {
    if (this[BRIDGE].adopted) this.renderRoot.append(document.createElement('slot'));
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

export { register } from './register.ts';

/** Makes the element that shows a node which an app has built, such as an `ark-node-container`. */
export function adoptedElement(tag: string): HTMLElement {
  const element = document.createElement(tag);
  (element as Partial<BridgedElement>)[ADOPT]?.();
  return element;
}
