import type { PropertyDeclarations } from '@lit/reactive-element';
import { moveFocusInto } from '../../src/element/overlay/focus.ts';
import { ModalElement } from '../../src/element/overlay/modal-element.ts';
import type { OverlayEvents } from '../../src/element/overlay/overlay-element.ts';
import { isSet, oneOf, warnOfValue } from '../../src/element/plain-element.ts';
import { register } from '../../src/element/register.ts';
import type { Listens } from '../../src/element/types.ts';
import { SheetSize, SheetType } from '../../src/values/enums/overlay.ts';
import type { Layer, LayerOptions } from '../../src/view/overlay/layer.ts';
import { Sheet } from '../../src/view/overlay/sheet.ts';

const SIZES = new Map([
  ['medium', SheetSize.MEDIUM],
  ['large', SheetSize.LARGE],
  ['fit-content', SheetSize.FIT_CONTENT],
]);

/** A modal sheet that slides up from the bottom of the window, and can be dragged. */
export class ArkSheet extends ModalElement {
  static override properties: PropertyDeclarations = {
    detents: {},
    preferType: { attribute: 'prefer-type' },
  };

  /** The heights that dragging stops at, with spaces between: `fit-content`, `medium`, `large`, a number or a percentage. It opens at the first. */
  declare detents?: string;
  /** With `center`, it stands in the middle of a window that is 600 wide or more. */
  declare preferType?: 'bottom' | 'center';

  protected override showLayer(options: Omit<LayerOptions, 'modal'>): Layer {
    const detents = this.#heights();
    const isCentred = oneOf(this, 'prefer-type', this.preferType, ['bottom', 'center']) === 'center';
    const sheet = new Sheet(
      null,
      { ...options, autoCancel: isSet(this.autoCancel, true) },
      {
        detents: detents.length > 0 ? detents : [SheetSize.FIT_CONTENT],
        preferType: isCentred ? SheetType.CENTER : SheetType.BOTTOM,
        showClose: isSet(this.showClose, true),
        dragBar: true,
      },
    );
    // Inside a dialog, a <header> would be a second banner of the page.
    sheet.header.role = 'none';
    this.fill(sheet, sheet.header, sheet.body, sheet.closeButton);
    sheet.fit();
    sheet.show(sheet.fit);
    addEventListener('resize', sheet.fit);
    sheet.onDispose(() => removeEventListener('resize', sheet.fit));
    moveFocusInto(this, sheet);
    return sheet;
  }

  #heights(): string[] {
    return (String(this.detents ?? '').match(/[^\s,]+/g) ?? []).flatMap((word) => {
      const height = SIZES.get(word) ?? (/^\d+(\.\d+)?%?$/.test(word) ? word : undefined);
      if (!height)
        warnOfValue(this, 'detents', word, 'Use fit-content, medium, large, a number or a percentage.');
      return height ?? [];
    });
  }
}

register('ark-sheet', ArkSheet);

declare global {
  interface HTMLElementTagNameMap {
    'ark-sheet': ArkSheet & Listens<OverlayEvents>;
  }
}
