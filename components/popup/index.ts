import { css, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { moveFocusInto } from '../../src/element/overlay/focus.ts';
import { OverlayElement, type OverlayEvents } from '../../src/element/overlay/overlay-element.ts';
import { placementOf } from '../../src/element/overlay/placement.ts';
import { flag, isSet, oneOf } from '../../src/element/plain-element.ts';
import { register } from '../../src/element/register.ts';
import type { Listens } from '../../src/element/types.ts';
import { DismissReason } from '../../src/values/enums/overlay.ts';
import { focusedIn, html, type Layer, type LayerOptions } from '../../src/view/overlay/layer.ts';
import { Popup } from '../../src/view/overlay/popup.ts';

/** Long enough for the pointer to pass over the opener, or to cross the gap to the bubble. */
const HOVER_MS = 200;

/**
 * A bubble that points at another element: a tooltip, or a popover with content of any kind.
 *
 * @slot - The content.
 * @csspart arrow - The arrow.
 */
export class ArkPopup extends OverlayElement {
  static override properties: PropertyDeclarations = {
    trigger: {},
    placement: {},
    enableArrow: flag('enable-arrow'),
  };

  static override styles: CSSResultGroup = [
    OverlayElement.styles,
    css`
      :host .ark-popup {
        padding: 16px;
        border-radius: var(--ark-radius, 20px);
        overflow-wrap: anywhere;
      }
      :host [role='tooltip'] {
        padding: 8px 12px;
        border-radius: var(--ark-radius, 12px);
        font-size: 0.875em;
      }
    `,
  ];

  /** With `hover` it is a tooltip, which the focus shows too. With `click` it is a popover. With `manual` only `open` shows it. */
  declare trigger?: 'hover' | 'click' | 'manual';
  /** Its side of the opener, and the edge that they share. `top` for a tooltip, and otherwise `bottom`. */
  declare placement?: string;
  /** Whether it has an arrow. True by default. */
  declare enableArrow?: boolean;

  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super();
    new MutationObserver(() => this.markOpener()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  get #trigger(): 'hover' | 'click' | 'manual' {
    return oneOf(this, 'trigger', this.trigger, ['hover', 'click', 'manual']);
  }

  protected override openerAttributes(): Record<string, string> {
    // Not `aria-describedby`: while it is closed, the text is nowhere for that to point at.
    if (this.#trigger === 'hover') return { 'aria-description': this.textContent.trim() };
    return this.#trigger === 'click' ? { 'aria-haspopup': 'dialog', 'aria-expanded': String(this.open) } : {};
  }

  protected override heardFromOpener(event: Event): void {
    if (this.#trigger === 'hover') this.#follow(event);
    else if (this.#trigger === 'click' && event.type === 'click' && !event.composedPath().includes(this))
      this.open = !this.open;
  }

  /** A tooltip shows while the pointer is on it or its opener, or the keyboard's focus is on the opener. */
  #follow({ type, pointerType }: Partial<PointerEvent>): void {
    const hasFocus = (): boolean =>
      Boolean(
        this.opener?.matches(':focus-within') && focusedIn(this.ownerDocument)?.matches(':focus-visible'),
      );
    if (pointerType === 'touch' || !/^(pointer|focus)/.test(type ?? '')) return;
    clearTimeout(this.#timer);
    if (type === 'focusin') this.open ||= hasFocus();
    else if (type === 'focusout') this.open = false;
    else if (type === 'pointerover')
      this.#timer = this.open ? undefined : setTimeout(() => this.show(), HOVER_MS);
    else this.#timer = setTimeout(() => hasFocus() || this.close(), HOVER_MS);
  }

  protected override showLayer(options: Omit<LayerOptions, 'modal'>): Layer | undefined {
    const opener = this.requireOpener();
    if (!opener) return undefined;
    const trigger = this.#trigger;
    const popup = new Popup(null, { ...options, opener, autoCancel: trigger !== 'manual' }, opener, {
      placement: placementOf(this, this.placement, trigger === 'hover' ? 'top' : 'bottom', opener),
      enableArrow: isSet(this.enableArrow, true),
      targetSpace: 4,
    });
    const { panel } = popup;
    popup.arrow.part.add('arrow');
    panel.append(html('slot'));
    panel.role = trigger === 'hover' ? 'tooltip' : 'dialog';
    if (trigger === 'hover') {
      panel.removeAttribute('tabindex');
      panel.onpointerover = panel.onpointerout = (event) => popup.isOpen && this.#follow(event);
    } else panel.ariaLabel = this.ariaLabel ?? opener.ariaLabel ?? opener.textContent.trim();
    popup.show();
    if (trigger !== 'click') return popup;
    moveFocusInto(this, popup);
    panel.addEventListener('focusout', ({ relatedTarget }) => {
      const next = relatedTarget as Node | null;
      const hasLeft = next && ![this, opener, panel].some((each) => each.contains(next));
      if (hasLeft && popup.isOpen) popup.dismiss(DismissReason.TOUCH_OUTSIDE);
    });
    return popup;
  }
}

register('ark-popup', ArkPopup);

declare global {
  interface HTMLElementTagNameMap {
    'ark-popup': ArkPopup & Listens<OverlayEvents>;
  }
}
