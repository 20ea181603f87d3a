import { LitElement } from 'lit';
import type { NodeType } from '../node/node-type.ts';
import { BridgedElement, BRIDGE, elementClass, register } from './element.ts';
import { isOn, type ControlDescription, type ControlSpec, type FormBridge } from './form-bridge.ts';
import { describe } from './node-bridge.ts';

/** How a property stands for the HTML attribute of the same name. A number is what it gives with no attribute. */
export type Reflection = 'text' | 'flag' | number;

/** A bridge's class, which also says what its element has in common with the native one. */
export interface ControlKind {
  new (host: HTMLElement, description: ControlDescription): FormBridge;
  readonly reflects: Readonly<Record<string, Reflection>>;
  /** Further attributes that it is told of. */
  readonly observes: readonly string[];
  /** Its own members that are the element's too. */
  readonly exposes: readonly string[];
  readonly styles: string;
}

/** An element that takes part in forms as a native control does. */
class ControlElement extends BridgedElement<FormBridge> {
  static formAssociated = true;
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static kind: ControlKind;

  static override get observedAttributes(): string[] {
    const { reflects, observes } = this.kind;
    return [...super.observedAttributes, ...observes, ...Object.keys(reflects).map(attributeFor)];
  }

  get form(): HTMLFormElement | null {
    return this[BRIDGE].internals.form;
  }

  /** React sets a property wherever there is one. */
  set form(id: unknown) {
    this[BRIDGE].setAttribute('form', id);
  }

  get labels(): NodeList {
    return this[BRIDGE].internals.labels;
  }

  get validity(): ValidityState {
    return this[BRIDGE].internals.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this[BRIDGE].internals.validationMessage : '';
  }

  get willValidate(): boolean {
    return this[BRIDGE].internals.willValidate;
  }

  checkValidity(): boolean {
    return this[BRIDGE].internals.checkValidity();
  }

  reportValidity(): boolean {
    return this[BRIDGE].internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    this[BRIDGE].setCustomValidity(String(message));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== this[BRIDGE].defaultAttribute) super.attributeChangedCallback(name, old, value);
    this[BRIDGE].attributeChanged(name);
  }

  formAssociatedCallback(form: HTMLFormElement | null): void {
    this[BRIDGE].joined(form);
  }

  formDisabledCallback(disabled: boolean): void {
    this[BRIDGE].write('@disabled', disabled);
  }

  formResetCallback(): void {
    this[BRIDGE].reset?.();
  }

  /** The browser brings back what was entered, after Back or through autofill. */
  formStateRestoreCallback(state: string | null, reason: string): void {
    if (state === null || (reason === 'restore' && this.getAttribute('autocomplete') === 'off')) return;
    this[BRIDGE].restore?.(state);
  }
}

/** What a control has beside its ArkUI attributes, under the names of native controls. */
export interface FormControl {
  name: string;
  disabled: boolean;
  required?: boolean;
  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
}

/** HTML's own names are run together, as in `readonly`. Ararat's have a hyphen. */
export function attributeFor(property: string): string {
  return property.replace(/Text$/, '-text').toLowerCase();
}

function reflecting(attribute: string, kind: Reflection): PropertyDescriptor {
  return {
    get(this: ControlElement) {
      const text = this.getAttribute(attribute);
      if (kind === 'flag') return text !== null && (attribute === 'disabled' || isOn(text));
      return kind === 'text' ? (text ?? '') : /^\s*\d/.test(text ?? '') ? Number.parseInt(text ?? '') : kind;
    },
    set(this: ControlElement, value: unknown) {
      if (kind === 'flag') this.toggleAttribute(attribute, isOn(value));
      else this[BRIDGE].setAttribute(attribute, value);
    },
  };
}

function exposing(name: string, Kind: ControlKind): PropertyDescriptor {
  let declared: PropertyDescriptor | undefined;
  for (let owner = Kind.prototype as object; !declared; owner = Object.getPrototypeOf(owner) as object)
    declared = Object.getOwnPropertyDescriptor(owner, name);
  const method = declared.value as ((...args: unknown[]) => unknown) | undefined;
  function call(this: ControlElement, ...args: unknown[]): unknown {
    return method?.apply(this[BRIDGE], args);
  }
  return {
    get(this: ControlElement): unknown {
      return method ? call : Reflect.get(this[BRIDGE], name);
    },
    set(this: ControlElement, value: unknown) {
      if (!method) Reflect.set(this[BRIDGE], name, value);
    },
  };
}

/** Like `defineBuiltIn`, for an element that takes part in forms. */
export function defineControl<Instance extends HTMLElement>(
  { nodeType }: { readonly nodeType: NodeType },
  Kind: ControlKind,
  spec: ControlSpec,
): new () => Instance {
  const description = describe(nodeType, { ...spec, styles: Kind.styles });
  const { properties } = description;
  const element = elementClass(description, Kind, ControlElement as typeof BridgedElement);
  (element as typeof ControlElement).kind = Kind;
  if (!properties.has('value')) element.addProperty('value', 'value');
  for (const [property, kind] of Object.entries(Kind.reflects))
    element.addProperty(property, false, reflecting(attributeFor(property), kind));
  for (const name of Kind.exposes) {
    const attribute = properties.get(name)?.attribute ?? (name === 'value' && name);
    element.addProperty(name, attribute, exposing(name, Kind));
  }
  register(`ark-${nodeType.slug}`, element);
  return element as unknown as new () => Instance;
}
