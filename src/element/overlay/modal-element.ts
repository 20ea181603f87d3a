import { css, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { html, type Layer } from '../../view/overlay/layer.ts';
import { flag } from '../plain-element.ts';
import { OverlayElement } from './overlay-element.ts';

/**
 * What a dialog and a sheet have in common.
 *
 * @slot - The content.
 * @slot heading - A heading with markup, in place of the attribute.
 * @slot footer - Buttons, which stay in view while the content scrolls.
 * @csspart mask - What covers the page.
 * @csspart heading - The heading.
 * @csspart body - What scrolls.
 * @csspart footer - The row of buttons.
 * @csspart close-button - The close button.
 */
export abstract class ModalElement extends OverlayElement {
  static override properties: PropertyDeclarations = {
    heading: {},
    autoCancel: flag('auto-cancel'),
    showClose: flag('show-close'),
    closeLabel: { attribute: 'close-label' },
  };

  static override styles: CSSResultGroup = [
    OverlayElement.styles,
    css`
      :host dialog.ark-layer {
        font: inherit;
      }
      :host .ark-panel [part='heading'] {
        margin: 0;
        padding: 24px 24px 0;
        font-family: var(--ark-font-family);
        font-size: 1.25em;
        font-weight: 700;
        overflow-wrap: anywhere;
      }
      :host .ark-panel:has(> [part='close-button']) [part='heading'] {
        padding-inline-end: 64px;
      }
      [name='heading']::slotted(*) {
        margin: 0;
        font: inherit;
      }
      [part='body'] {
        flex: auto;
        padding: 16px 24px 24px;
        overflow: auto;
        overscroll-behavior: contain;
      }
      .ark-panel:has([part='heading'][hidden]):has(> [part='close-button']) [part='body'] {
        margin-top: 48px;
      }
      [part='footer']:not([hidden]) {
        display: flex;
        flex-wrap: wrap;
        justify-content: end;
        gap: 8px;
        padding: 0 24px 24px;
      }
      :host .ark-panel > [part='close-button'] {
        position: absolute;
        top: 16px;
        inset-inline-end: 16px;
        width: 40px;
        padding: 0;
        color: inherit;
      }
    `,
  ];

  /** The heading, which is also its name for assistive technology. */
  declare heading?: string;
  /** Whether a press outside asks it to close. True by default. */
  declare autoCancel?: boolean;
  /** Whether it has a close button. True by default. */
  declare showClose?: boolean;
  /** The close button's name, for a page in another language. */
  declare closeLabel?: string;
  /** The value of the button that submitted a `method="dialog"` form in it, or what `close()` was given. */
  returnValue: string = '';

  #refresh: (() => void) | undefined;

  constructor() {
    super();
    this.addEventListener('submit', (event) => this.#submitted(event), true);
  }

  /** Closes it at once, with no `cancel` event. */
  override close(returnValue?: string): void {
    if (this.open && returnValue !== undefined) this.returnValue = returnValue;
    super.close();
  }

  protected override openerAttributes(): Record<string, string> {
    return { 'aria-haspopup': 'dialog' };
  }

  protected override heardFromOpener(event: Event): void {
    if (event.type === 'click') this.show();
  }

  protected override updated(): void {
    super.updated();
    this.#refresh?.();
  }

  /** Puts the slots into a layer's header and body, and the footer after the body. */
  protected fill(layer: Layer, header: HTMLElement, body: HTMLElement, closeButton: HTMLElement): void {
    const [headingSlot, footerSlot] = ['heading', 'footer'].map((name) => html('slot', { name }));
    const heading = html('h2', { id: 'heading' }, headingSlot);
    const footer = html('div', {}, footerSlot);
    const parts = { mask: layer.element, heading, body, footer, 'close-button': closeButton };
    for (const [name, element] of Object.entries(parts)) element.part.add(name);
    header.append(heading);
    body.append(html('slot'));
    body.after(footer);
    this.returnValue = '';
    this.#refresh = () => {
      const isFilled = (name: string): boolean => [...this.children].some(({ slot }) => slot === name);
      if (headingSlot.textContent !== (this.heading ?? '')) headingSlot.textContent = this.heading ?? '';
      heading.hidden = !this.heading && !isFilled('heading');
      footer.hidden = !isFilled('footer');
      closeButton.ariaLabel = this.closeLabel ?? 'Close';
      layer.element.ariaLabel = this.ariaLabel;
      if (heading.hidden || this.ariaLabel) layer.element.removeAttribute('aria-labelledby');
      else layer.element.setAttribute('aria-labelledby', heading.id);
    };
    layer.panel.addEventListener('slotchange', this.#refresh);
    this.#refresh();
  }

  /** The browser looks for a <dialog> among the form's ancestors, and ours is in the shadow root. */
  #submitted(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const { submitter } = event;
    const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    if (method?.toLowerCase() !== 'dialog' || form.closest('dialog,ark-dialog,ark-sheet') !== this) return;
    const value = submitter?.getAttribute('value') ?? undefined;
    // A listener further up may still cancel it, or stop it before the root.
    const root = this.getRootNode();
    let pending = true;
    const act = (): void => {
      root.removeEventListener('submit', act);
      if (pending && !event.defaultPrevented) this.close(value);
      pending = false;
    };
    root.addEventListener('submit', act);
    setTimeout(act);
  }
}
