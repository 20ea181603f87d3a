import { css, unsafeCSS, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { PlainElement } from '../../src/element/plain-element.ts';
import { register } from '../../src/element/register.ts';
import { theme } from '../../src/node/stylesheet.ts';

/**
 * Items of an `ark-menu` that belong together.
 *
 * @slot - `ark-menu-item`s.
 * @csspart header - The text above the items.
 * @csspart footer - The text below them.
 */
export class ArkMenuItemGroup extends PlainElement {
  static override properties: PropertyDeclarations = { header: {}, footer: {} };

  static override styles: CSSResultGroup = css`
    :host {
      display: block;
      flex: none;
    }
    :host([hidden]),
    div:empty {
      display: none;
    }
    :host(:not(:first-child))::before {
      content: '';
      display: block;
      margin: 4px 12px;
      border-top: 1px solid ${unsafeCSS(theme.divider)};
    }
    div {
      padding: 8px 12px;
    }
    [part='header'] {
      font-weight: 700;
    }
    [part='footer'] {
      font-size: 0.875em;
      opacity: 0.8;
    }
  `;

  /** Text above the items, which names the group. */
  declare header?: string;
  /** Text below the items. */
  declare footer?: string;

  readonly #header = document.createElement('div');
  readonly #footer = document.createElement('div');
  readonly #internals = this.attachInternals();

  protected override firstUpdated(): void {
    this.role = 'group';
    this.#header.part.add('header');
    this.#footer.part.add('footer');
    this.renderRoot.append(this.#header, document.createElement('slot'), this.#footer);
  }

  protected override updated(): void {
    this.#internals.ariaLabel = this.#header.textContent = this.header ?? '';
    this.#footer.textContent = this.footer ?? '';
  }
}

register('ark-menu-item-group', ArkMenuItemGroup);

declare global {
  interface HTMLElementTagNameMap {
    'ark-menu-item-group': ArkMenuItemGroup;
  }
}
