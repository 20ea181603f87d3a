import { ReactiveElement, type PropertyDeclaration } from '@lit/reactive-element';
import { message, warn } from '../values/report.ts';
import { warnOfStrays } from './strays.ts';

/** A boolean attribute. Vue writes `"false"` for a false one, so presence alone cannot mean true. */
export function flag(attribute: string, reflect = false): PropertyDeclaration {
  const fromAttribute = (text: string | null): boolean | undefined =>
    text === null ? (reflect ? false : undefined) : text !== 'false';
  return { attribute, reflect, type: Boolean, converter: { fromAttribute } };
}

/** Frameworks set a property to the text that its attribute would have. */
export function isSet(value: unknown, otherwise = false): boolean {
  return value == null ? otherwise : value !== false && value !== 'false';
}

/** A value that an attribute cannot take. `remedy` says what it can. */
export function warnOfValue(element: Element, attribute: string, value: unknown, remedy: string): void {
  const place = `<${element.localName} ${attribute}>`;
  warn(message('attribute_choice', `'${String(value)}' is not a known value.`, remedy), place);
}

/** The attribute's value if it is one of `choices`. Otherwise the first of them. */
export function oneOf<const Choice extends string>(
  element: Element,
  attribute: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  if (value != null) warnOfValue(element, attribute, value, `Use one of: ${choices.join(', ')}.`);
  return choices[0];
}

/** The base of the elements that have no node behind them, and that CSS lays out. */
export class PlainElement extends ReactiveElement {
  protected readonly takesChildren: boolean = true;

  override connectedCallback(): void {
    super.connectedCallback();
    warnOfStrays(this, this.takesChildren);
  }

  /** A shadow root loses its sheets in another document. */
  adoptedCallback(): void {
    const { shadowRoot, ownerDocument } = this;
    const view = ownerDocument.defaultView;
    if (!shadowRoot || !view) return;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync((this.constructor as typeof PlainElement).elementStyles.join(''));
    shadowRoot.adoptedStyleSheets = [sheet];
  }
}
