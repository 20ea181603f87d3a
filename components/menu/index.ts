import { css, unsafeCSS, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { OverlayElement, type OverlayEvents } from '../../src/element/overlay/overlay-element.ts';
import { placementOf } from '../../src/element/overlay/placement.ts';
import { oneOf } from '../../src/element/plain-element.ts';
import { register } from '../../src/element/register.ts';
import type { Listens } from '../../src/element/types.ts';
import { theme } from '../../src/node/stylesheet.ts';
import { warnUnsupported } from '../../src/values/report.ts';
import { html, type Layer, type LayerOptions } from '../../src/view/overlay/layer.ts';
import { steerMenu } from '../../src/view/overlay/menu-keys.ts';
import { Menu } from '../../src/view/overlay/menu.ts';
import { ArkMenuItem } from '../menu-item/index.ts';

interface MenuEvents extends OverlayEvents {
  select: CustomEvent<{ value: string; item: ArkMenuItem }>;
}

/**
 * A menu of actions, beside the element that opens it.
 *
 * @slot - `ark-menu-item`s, with `<hr>` between groups.
 * @fires select - An item was chosen: `detail` has its `value`, and the `item`. `preventDefault()` keeps the menu open.
 */
export class ArkMenu extends OverlayElement {
  static override properties: PropertyDeclarations = { trigger: {}, placement: {} };

  static override styles: CSSResultGroup = [
    OverlayElement.styles,
    css`
      :host .ark-menu {
        border-radius: var(--ark-radius, 20px);
      }
      ::slotted(hr) {
        align-self: stretch;
        margin: 4px 12px;
        border: 0;
        border-top: 1px solid ${unsafeCSS(theme.divider)};
      }
    `,
  ];

  /** What opens it: a click, or a right click, a long press and the menu key. */
  declare trigger?: 'click' | 'context-menu';
  /** Its side of the opener, and the edge that they share. `bottom-start` by default. */
  declare placement?: string;

  /** Where the right click that is opening it was. */
  #point: DOMPoint | undefined;

  constructor() {
    super();
    this.addEventListener('click', (event) => {
      const item = this.#items.find((each) => event.composedPath().includes(each));
      if (!item) return;
      const detail = { value: item.value ?? item.textContent.trim(), item };
      if (this.dispatchEvent(new CustomEvent('select', { detail, cancelable: true }))) this.close();
    });
  }

  get #items(): ArkMenuItem[] {
    const all = [...this.querySelectorAll('ark-menu-item')];
    return all.filter(
      (item) => item instanceof ArkMenuItem && !item.hidden && item.closest('ark-menu') === this,
    );
  }

  get #isContextMenu(): boolean {
    return oneOf(this, 'trigger', this.trigger, ['click', 'context-menu']) === 'context-menu';
  }

  protected override openerAttributes(): Record<string, string> {
    return this.#isContextMenu ? {} : { 'aria-haspopup': 'menu', 'aria-expanded': String(this.open) };
  }

  protected override heardFromOpener(event: Event): void {
    const { type, key, button, clientX, clientY } = event as MouseEvent & KeyboardEvent;
    if (event.composedPath().includes(this)) return;
    if (this.#isContextMenu) {
      if (type !== 'contextmenu') return;
      event.preventDefault();
      this.close();
      this.#point = button === 2 ? new DOMPoint(clientX, clientY) : undefined;
      this.show();
    } else if (type === 'click') {
      if (this.open) this.close();
      else this.show();
    } else if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      this.show();
      this.#items.at(key === 'ArrowUp' ? -1 : 0)?.focus();
    }
  }

  protected override showLayer(options: Omit<LayerOptions, 'modal'>): Layer | undefined {
    const opener = this.requireOpener();
    if (!opener) return undefined;
    const strays = this.querySelectorAll(
      'ark-menu,:scope>:not(ark-menu-item,ark-menu-item-group,hr,template,[role=group])',
    );
    for (const { localName } of strays) warnUnsupported(`<${localName}> in a menu`, '<ark-menu>');
    const menu = new Menu(
      null,
      { ...options, opener: this.#isContextMenu ? undefined : opener },
      this.#point ?? opener,
      { placement: placementOf(this, this.placement, 'bottom-start', opener) },
    );
    this.#point = undefined;
    const name = this.#isContextMenu ? null : (opener.ariaLabel ?? opener.textContent.trim());
    Object.assign(menu.panel, { role: 'menu', ariaLabel: this.ariaLabel ?? name });
    menu.panel.append(html('slot'));
    steerMenu(menu, () => this.#items);
    // Safari does not focus a button that is clicked, and the focus has to have somewhere to return to.
    if (!opener.matches(':focus-within')) opener.focus({ preventScroll: true });
    menu.show();
    this.#items[0]?.focus({ preventScroll: true });
    return menu;
  }
}

register('ark-menu', ArkMenu);

declare global {
  interface HTMLElementTagNameMap {
    'ark-menu': ArkMenu & Listens<MenuEvents>;
  }
}
