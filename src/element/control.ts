import { LitElement } from 'lit';
import type { NodeType } from '../node/node-type.ts';
import { describe } from './node-bridge.ts';
import { BridgedElement, BRIDGE, elementClass, register } from './element.ts';
import { FormBridge, isOn, type ControlSpec } from './form-bridge.ts';

/** The browser neither submits from a custom field, nor counts a custom button as the form's. */
function submitImplicitly(event: KeyboardEvent): void {
  const [field] = event.composedPath();
  const { target } = event;
  const form = event.currentTarget as HTMLFormElement;
  if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
  if (!(field instanceof HTMLInputElement) || /^(button|submit|reset|file)$/.test(field.type)) return;
  const button = [...form.elements].find((each) => (each as { type?: unknown }).type === 'submit');
  const ours = target instanceof ControlElement;
  if (ours ? !target[BRIDGE].description.submitsOnEnter : !(button instanceof ControlElement)) return;
  event.preventDefault();
  // A disabled button takes no click, which blocks the form as it should.
  if (button instanceof HTMLElement) button.click();
  else form.requestSubmit();
}

/** An element that takes part in forms as a native control does. */
class ControlElement extends BridgedElement<FormBridge> {
  static formAssociated = true;
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  get form(): HTMLFormElement | null {
    return this[BRIDGE].internals.form;
  }

  get labels(): NodeList {
    return this[BRIDGE].internals.labels;
  }

  get validity(): ValidityState {
    return this[BRIDGE].internals.validity;
  }

  get validationMessage(): string {
    return this[BRIDGE].internals.validationMessage;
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
    this[BRIDGE].setCustomValidity(message);
  }

  formAssociatedCallback(form: HTMLFormElement | null): void {
    form?.addEventListener('keydown', submitImplicitly);
  }

  formDisabledCallback(disabled: boolean): void {
    this[BRIDGE].signalOf('@disabled').value = disabled;
  }

  formResetCallback(): void {
    this[BRIDGE].reset();
  }

  /** The browser brings back what was entered, after Back or through autofill. */
  formStateRestoreCallback(state: string | null): void {
    this[BRIDGE].restore(this[BRIDGE].description.checkable ? String(state !== null) : state);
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

/** Like `defineBuiltIn`, for an element that takes part in forms. */
export function defineControl<Instance extends HTMLElement>(
  { nodeType }: { readonly nodeType: NodeType },
  spec: ControlSpec,
): new () => Instance {
  const description = describe(nodeType, spec);
  const element = elementClass(description, FormBridge, ControlElement as typeof BridgedElement);
  const { holds, checkable } = spec;
  for (const property of ['required', 'pattern', 'value']) {
    if (!description.properties.has(property)) element.addProperty(property, property);
  }
  // The form reads these two from the attributes.
  element.addProperty('name', false, {
    get(this: HTMLElement) {
      return this.getAttribute('name') ?? '';
    },
    set(this: HTMLElement, name: string) {
      this.setAttribute('name', name);
    },
  });
  element.addProperty('disabled', false, {
    get(this: HTMLElement) {
      return this.hasAttribute('disabled');
    },
    set(this: HTMLElement, disabled: unknown) {
      this.toggleAttribute('disabled', isOn(disabled));
    },
  });
  if (holds) {
    const alias = checkable ? 'checked' : 'value';
    element.addProperty(alias, alias, {
      get(this: ControlElement) {
        return this[BRIDGE].current ?? (checkable ? false : this[BRIDGE].fallback);
      },
      set(this: ControlElement, value: unknown) {
        this[BRIDGE].write(holds, value ?? undefined);
      },
    });
  }
  register(`ark-${nodeType.slug}`, element);
  return element as unknown as new () => Instance;
}
