import { css, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { flag, isSet, oneOf, PlainElement } from '../../src/element/plain-element.ts';
import { register } from '../../src/element/register.ts';
import type { Listens } from '../../src/element/types.ts';
import { message, warn } from '../../src/values/report.ts';

const ROLES = { normal: 'menuitem', checkbox: 'menuitemcheckbox', radio: 'menuitemradio' };

/**
 * One choice in an `ark-menu`.
 *
 * @slot - Its text, and any icon.
 * @fires change - The user changed `selected`, which is the `detail`.
 * @csspart label-info - The text at the end.
 * @csspart mark - The tick of a selected item.
 */
export class ArkMenuItem extends PlainElement {
  static override properties: PropertyDeclarations = {
    value: {},
    type: {},
    labelInfo: { attribute: 'label-info' },
    selected: flag('selected', true),
    disabled: flag('disabled', true),
  };

  static override styles: CSSResultGroup = css`
    :host {
      display: flex;
      flex: none;
      align-items: center;
      gap: 8px;
      box-sizing: border-box;
      min-width: 10em;
      min-height: var(--ark-control-height, 2.75em);
      padding: 4px 12px;
      border-radius: max(0px, var(--ark-radius, 20px) - 4px);
      outline-offset: -2px;
      cursor: pointer;
      user-select: none;
    }
    :host([hidden]) {
      display: none;
    }
    :host(:focus) {
      background: #8882;
    }
    :host([aria-disabled]) {
      opacity: 0.4;
      cursor: default;
    }
    [part='label-info'] {
      margin-inline-start: auto;
      padding-inline-start: 16px;
      font-size: 0.875em;
      opacity: 0.8;
    }
    [part='mark'] {
      width: 0.3em;
      height: 0.7em;
      margin: -0.2em 0.3em 0;
      border: solid;
      border-width: 0 2px 2px 0;
      rotate: 45deg;
    }
    :host(:not([aria-checked='true'])) [part='mark'] {
      display: none;
    }
  `;

  /** What the menu's `select` event reports. Its text by default. */
  declare value?: string;
  /** A checkbox turns on and off. Of the radios that stand next to each other, one is on. */
  declare type?: 'normal' | 'checkbox' | 'radio';
  /** Text at the end, such as a shortcut. */
  declare labelInfo?: string;
  /** Whether a checkbox or a radio is on. */
  declare selected: boolean;
  /** The keys still reach it, but it cannot be chosen. */
  declare disabled: boolean;

  readonly #info = document.createElement('span');

  constructor() {
    super();
    this.selected = this.disabled = false;
    const refuse = (event: Event): void => {
      if (!this.disabled) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    this.addEventListener('click', refuse, true);
    this.addEventListener('click', () => this.#choose());
    this.addEventListener('pointermove', () => this.focus({ preventScroll: true }));
    this.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      (this.querySelector<HTMLElement>('a[href]') ?? this).click();
    });
  }

  protected override willUpdate(): void {
    this.selected = isSet(this.selected);
    this.disabled = isSet(this.disabled);
  }

  protected override firstUpdated(): void {
    const mark = document.createElement('span');
    mark.part.add('mark');
    this.#info.part.add('label-info');
    this.renderRoot.append(document.createElement('slot'), this.#info, mark);
  }

  protected override updated(): void {
    const type = oneOf(this, 'type', this.type, ['normal', 'checkbox', 'radio']);
    this.role = ROLES[type];
    this.tabIndex = -1;
    this.ariaChecked = type === 'normal' ? null : String(this.selected);
    this.ariaDisabled = this.disabled ? 'true' : null;
    this.#info.textContent = this.labelInfo ?? '';
    if (type === 'normal' && this.selected) {
      const remedy = 'Set type to checkbox or radio.';
      warn(
        message('menu_item_selected', 'A normal item cannot be selected.', remedy),
        '<ark-menu-item selected>',
      );
    }
  }

  #choose(): void {
    if (this.type === 'radio' && !this.selected) {
      for (const step of ['previousElementSibling', 'nextElementSibling'] as const) {
        for (let item = this[step]; item instanceof ArkMenuItem && item.type === 'radio'; item = item[step])
          item.selected = false;
      }
    } else if (this.type !== 'checkbox') return;
    this.selected = !this.selected;
    this.dispatchEvent(new CustomEvent('change', { detail: this.selected, bubbles: true }));
  }
}

register('ark-menu-item', ArkMenuItem);

declare global {
  interface HTMLElementTagNameMap {
    'ark-menu-item': ArkMenuItem & Listens<{ change: CustomEvent<boolean> }>;
  }
}
