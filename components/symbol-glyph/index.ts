import {
  css,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '@lit/reactive-element';
import { PlainElement, warnOfValue } from '../../src/element/plain-element.ts';
import { register } from '../../src/element/register.ts';
import { loadSymbolPath } from '../../src/element/symbol-path.ts';
import { trackLoad } from '../../src/node/frame.ts';
import { parseColor } from '../../src/values/color.ts';
import { reportError } from '../../src/values/report.ts';

const SVG = 'http://www.w3.org/2000/svg';

/**
 * An icon, in the size and colour of the text around it. It is decoration unless it has an `aria-label`.
 *
 * @csspart svg - The picture.
 */
export class ArkSymbolGlyph extends PlainElement {
  static override properties: PropertyDeclarations = {
    name: {},
    fontSize: { attribute: 'font-size' },
    fontColor: { attribute: 'font-color' },
  };

  static override styles: CSSResultGroup = css`
    :host {
      display: inline-flex;
      flex: none;
      vertical-align: middle;
    }
    :host([hidden]) {
      display: none;
    }
    svg {
      width: 1em;
      height: 1em;
      font-size: 1.25em;
      fill: currentColor;
    }
    @media (forced-colors: active) {
      svg {
        color: inherit !important;
      }
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  /** A Material Design icon, such as `content-save`, or a system symbol, such as `sys.symbol.trash`. */
  declare name?: string;
  /** Its width and height: a number, or a CSS length. 1.25em by default. */
  declare fontSize?: number | string;
  /** Its colour. In eight hex digits, alpha comes first. */
  declare fontColor?: string;

  protected override readonly takesChildren = false;
  readonly #svg = document.createElementNS(SVG, 'svg');
  readonly #path = document.createElementNS(SVG, 'path');

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'aria-label') this.role = value ? 'img' : null;
  }

  protected override firstUpdated(): void {
    this.#svg.setAttribute('viewBox', '0 0 24 24');
    this.#svg.ariaHidden = 'true';
    this.#svg.part.add('svg');
    this.#svg.append(this.#path);
    this.renderRoot.append(this.#svg);
  }

  protected override updated(changed: PropertyValues): void {
    const { fontSize, fontColor } = this;
    this.#style('font-size', 'font-size', String(fontSize ?? '').replace(/^([\d.]+)(vp|fp)?$/, '$1px'));
    this.#style(
      'font-color',
      'color',
      (fontColor?.startsWith('#') ? parseColor(fontColor) : fontColor) ?? '',
    );
    if (changed.has('name')) void trackLoad(this.#draw());
  }

  #style(attribute: string, property: string, value: string): void {
    const isValid = value === '' || CSS.supports(property, value);
    if (!isValid) warnOfValue(this, attribute, value, `Use what CSS takes for ${property}.`);
    this.#svg.style.setProperty(property, isValid ? value : '');
  }

  async #draw(): Promise<void> {
    const { name } = this;
    try {
      const path = name ? await loadSymbolPath(name) : '';
      if (name !== this.name) return;
      if (path === undefined) warnOfValue(this, 'name', name, 'Use the name of a Material Design icon.');
      this.#path.setAttribute('d', path ?? '');
    } catch (error) {
      reportError(error, `loading the icon ${name}`, '<ark-symbol-glyph>');
    }
  }
}

register('ark-symbol-glyph', ArkSymbolGlyph);

declare global {
  interface HTMLElementTagNameMap {
    'ark-symbol-glyph': ArkSymbolGlyph;
  }
}
