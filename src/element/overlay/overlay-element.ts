import { css, unsafeCSS, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { atFrameStart } from '../../node/frame.ts';
import { DEFAULT_FAMILY } from '../../text/style.ts';
import { DismissReason } from '../../values/enums/overlay.ts';
import { message, warn } from '../../values/report.ts';
import type { Layer, LayerOptions } from '../../view/overlay/layer.ts';
import { flag, isSet, PlainElement } from '../plain-element.ts';

type Reason = 'escape' | 'outside' | 'close-button' | 'drag';

export interface OverlayEvents {
  open: CustomEvent<null>;
  cancel: CustomEvent<{ reason: Reason }>;
  close: CustomEvent<null>;
}

const REASONS: Record<DismissReason, Reason> = {
  [DismissReason.PRESS_BACK]: 'escape',
  [DismissReason.TOUCH_OUTSIDE]: 'outside',
  [DismissReason.CLOSE_BUTTON]: 'close-button',
  [DismissReason.SLIDE_DOWN]: 'drag',
  [DismissReason.SLIDE]: 'drag',
};

const OPENER_EVENTS = ['click', 'keydown', 'contextmenu', 'pointerover', 'pointerout', 'focusin', 'focusout'];

/**
 * An element that shows its children in a layer while it is `open`. The layer is in its shadow root, so
 * the children stay in their form, and keep their styles and direction.
 *
 * @fires open - It has opened.
 * @fires cancel - The user wants it closed. `preventDefault()` keeps it open. `detail.reason` says how.
 * @fires close - It has closed, for whatever reason.
 * @csspart panel - The box around the content.
 */
export abstract class OverlayElement extends PlainElement {
  static override properties: PropertyDeclarations = { open: flag('open', true), for: {} };

  static override styles: CSSResultGroup = css`
    :host {
      display: contents;
    }
    :host .ark-layer {
      font: var(--ark-font-size, 1rem) / 1.35 var(--ark-font-family, ${unsafeCSS(DEFAULT_FAMILY)});
      text-align: start;
      white-space: normal;
    }
  `;

  /** Whether it is showing. */
  declare open: boolean;
  /** The id of the element that opens it, in the same document or shadow root. */
  declare for?: string;

  #layer: Layer | undefined;
  #listening: AbortController | undefined;
  #marked: { opener: Element; names: string[] } | undefined;

  constructor() {
    super();
    this.open = false;
  }

  /** Opens it at once. */
  show(): void {
    this.open = true;
    if (this.isConnected) this.performUpdate();
  }

  /** Closes it at once, with no `cancel` event. */
  close(): void {
    this.open = false;
    if (this.isConnected) this.performUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#listening = new AbortController());
    // On the root, since the opener may come later, or be replaced by a framework.
    const heard = (event: Event): void => {
      const { opener } = this;
      if (!opener || !event.composedPath().includes(opener)) return;
      this.markOpener();
      if (!event.defaultPrevented) this.heardFromOpener(event);
    };
    for (const type of OPENER_EVENTS) this.getRootNode().addEventListener(type, heard, { signal });
    atFrameStart(() => this.markOpener());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    this.#layer?.dispose();
    this.markOpener();
  }

  protected get opener(): HTMLElement | undefined {
    if (!this.isConnected || !this.for) return undefined;
    return (this.getRootNode() as Document).getElementById(this.for) ?? undefined;
  }

  /** Makes the layer, fills it and shows it. Gives nothing if that cannot be done. */
  protected abstract showLayer(options: Omit<LayerOptions, 'modal'>): Layer | undefined;

  /** What tells assistive technology about the opener. */
  protected abstract openerAttributes(): Record<string, string>;

  protected abstract heardFromOpener(event: Event): void;

  /** The opener, for a layer that stands beside it. */
  protected requireOpener(): HTMLElement | undefined {
    const { opener } = this;
    const cause = this.for ? `No element has the id '${this.for}'.` : 'It has nothing to stand beside.';
    if (!opener)
      warn(message('overlay_opener', cause, 'Give `for` the id of an element.'), `<${this.localName} for>`);
    return opener;
  }

  protected markOpener(): void {
    const { opener } = this;
    const attributes = opener ? this.openerAttributes() : {};
    const before = this.#marked;
    for (const name of before?.names ?? [])
      if (before?.opener !== opener || !(name in attributes)) before?.opener.removeAttribute(name);
    for (const [name, value] of Object.entries(attributes))
      if (opener?.getAttribute(name) !== value) opener?.setAttribute(name, value);
    this.#marked = opener && { opener, names: Object.keys(attributes) };
  }

  protected override willUpdate(): void {
    this.open = isSet(this.open);
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    if (!this.open) this.#layer?.close();
    else if (!this.#layer?.isOpen) this.#openLayer();
    this.markOpener();
  }

  #openLayer(): void {
    // The last one may still be fading.
    this.#layer?.dispose();
    this.#layer = this.showLayer({
      container: this.renderRoot as ShadowRoot,
      onWillDismiss: ({ reason, dismiss }) => {
        const detail = { reason: REASONS[reason] };
        if (this.dispatchEvent(new CustomEvent('cancel', { detail, cancelable: true }))) dismiss();
      },
      onWillDisappear: () => {
        this.open = false;
        // By then the focus is back, so that a listener can move it, or open something else.
        queueMicrotask(() => this.dispatchEvent(new CustomEvent('close')));
      },
    });
    if (!this.#layer) return void (this.open = false);
    this.#layer.panel.part.add('panel');
    this.dispatchEvent(new CustomEvent('open'));
  }
}
