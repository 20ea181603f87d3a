import { css, type CSSResultGroup } from '@lit/reactive-element';
import { moveFocusInto } from '../../src/element/overlay/focus.ts';
import { ModalElement } from '../../src/element/overlay/modal-element.ts';
import type { OverlayEvents } from '../../src/element/overlay/overlay-element.ts';
import { isSet } from '../../src/element/plain-element.ts';
import { register } from '../../src/element/register.ts';
import type { Listens } from '../../src/element/types.ts';
import { DialogAlignment } from '../../src/values/enums/overlay.ts';
import { Dialog } from '../../src/view/overlay/dialog.ts';
import { closeButton, html, type Layer, type LayerOptions } from '../../src/view/overlay/layer.ts';

/** A modal dialog in the middle of the window. */
export class ArkDialog extends ModalElement {
  static override styles: CSSResultGroup = [
    ModalElement.styles,
    css`
      :host .ark-card {
        width: 25rem;
        max-width: calc(100% - 32px);
        border-radius: var(--ark-radius, 32px);
      }
    `,
  ];

  protected override showLayer(options: Omit<LayerOptions, 'modal'>): Layer {
    // With `customStyle` the card has no inline sizes, which `::part(panel)` could not override.
    const dialog = new Dialog('ark-dialog', null, {
      ...options,
      autoCancel: isSet(this.autoCancel, true),
      alignment: DialogAlignment.Center,
      customStyle: true,
    });
    const [header, body, close] = [html('div'), html('div'), closeButton(dialog)];
    dialog.panel.classList.add('ark-card');
    dialog.panel.append(header, body, ...(isSet(this.showClose, true) ? [close] : []));
    this.fill(dialog, header, body, close);
    dialog.show();
    moveFocusInto(this, dialog);
    return dialog;
  }
}

register('ark-dialog', ArkDialog);

declare global {
  interface HTMLElementTagNameMap {
    'ark-dialog': ArkDialog & Listens<OverlayEvents>;
  }
}
