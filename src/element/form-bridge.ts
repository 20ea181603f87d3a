import { effect } from '@preact/signals-core';
import type { Values } from '../node/attribute.ts';
import { afterPaint, atFrameStart } from '../node/frame.ts';
import type { ArkNode } from '../node/node.ts';
import { InputType } from '../values/enums/controls.ts';
import { NodeBridge, type ElementDescription, type ElementSpec } from './node-bridge.ts';
import { booleanFromText } from './values.ts';

export interface ControlSpec extends ElementSpec {
  /** The property that holds what the form submits. A button has none. */
  readonly holds?: string;
  /** The value is on or off: `checked` is its other name, and `value` is the text that is submitted. */
  readonly checkable?: boolean;
  /** What the form submits while the property is not set. */
  readonly fallback?: (argumentOf: (property: string) => unknown) => unknown;
  /** Controls with one `name` are one group, as native radios are. */
  readonly groupsByName?: boolean;
  /** Enter submits the form. */
  readonly submitsOnEnter?: boolean;
}

const NATIVE_TYPES: Partial<Record<InputType, string>> = {
  [InputType.Email]: 'email',
  [InputType.URL]: 'url',
};

export function isOn(value: unknown): boolean {
  return typeof value === 'string' ? booleanFromText(value) : Boolean(value);
}

/** Ties a control's node to its form: value, validity, label, reset and submit. */
export class FormBridge extends NodeBridge<ElementDescription & ControlSpec> {
  private customError = '';
  private published: unknown;

  constructor(host: HTMLElement, description: ElementDescription & ControlSpec) {
    super(host, description);
    host.addEventListener('click', (event) => this.clicked(event));
  }

  /** What the control shows now, whoever set it. */
  get current(): unknown {
    return this.node ? this.published : this.argumentOf(this.description.holds as string);
  }

  get fallback(): unknown {
    return this.description.fallback?.((property) => this.argumentOf(property)) ?? '';
  }

  /** The name that the node keeps the value under. */
  private get stored(): string | undefined {
    const { holds, properties } = this.description;
    return properties.get(holds ?? '')?.declared.storedAs ?? holds;
  }

  /** A button's `type` may also say what it does to its form. */
  private get action(): string | undefined {
    const type = this.description.holds ? undefined : this.signalOf('type').value;
    return type === 'submit' || type === 'reset' || type === 'button' ? type : undefined;
  }

  setCustomValidity(message: string): void {
    this.customError = message;
    this.publish(this.published);
  }

  reset(): void {
    const { holds, checkable, properties } = this.description;
    const own = holds && this.host.getAttribute(properties.get(holds)?.attribute ?? holds);
    this.restore(own ?? this.host.getAttribute(checkable ? 'checked' : 'value'));
  }

  /** Sets the value from text, as the user's own change would: a two-way binding stays, and gets it. */
  restore(text: string | null): void {
    const { holds, checkable } = this.description;
    if (!holds) return;
    const source = this.signalOf(holds).peek();
    this.write(holds, text ?? undefined);
    const value = this.argumentOf(holds) ?? (checkable ? false : this.stored === 'text' ? '' : undefined);
    this.write(holds, source);
    super.edited(holds, value);
    this.editedByUser = false;
    this.node?.store(this.stored as string, value);
    this.publish(value);
  }

  override argumentOf(property: string): unknown {
    return property === 'type' && this.action ? undefined : super.argumentOf(property);
  }

  override connected(parent: NodeBridge | undefined): void {
    super.connected(parent);
    // A label may come after its control, where the parser has not reached it yet.
    atFrameStart(() => {
      this.signalOf('@label').value = [...this.internals.labels]
        .map((label) => label.textContent)
        .join(' ')
        .trim();
    });
  }

  /** As with a native control, a value set from code is no change event. A drag's phases always are. */
  protected override reportsChange(args: readonly unknown[]): boolean {
    return this.editedByUser || (args.length > 1 && this.stored === 'value');
  }

  protected override overrides(): Values {
    const label = this.signalOf('@label').value;
    return {
      ...(label && !this.signalOf('accessibilityText').value ? { accessibilityText: label } : undefined),
      ...super.overrides(),
      ...('name' in this.description.type.options ? { name: this.signalOf('@name').value } : undefined),
      ...(this.description.groupsByName && !this.signalOf('group').value
        ? { group: this.signalOf('@name').value }
        : undefined),
      ...(this.signalOf('@disabled').value ? { enabled: false } : undefined),
    };
  }

  protected override edited(property: string, value: unknown): void {
    super.edited(property, value);
    if (property !== this.description.holds) return;
    this.publish(value);
    // A native field inside sends its own.
    if (this.node?.control?.matches('input,textarea,select')) return;
    this.host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  protected override connectNode(node: ArkNode): void {
    super.connectNode(node);
    const { holds } = this.description;
    if (!holds) return;
    node.onDispose(effect(() => this.publish(this.argumentOf(holds))));
    // By then the control is in the shadow root, and can anchor the browser's validation message.
    afterPaint(() => node.disposed || this.publish(this.published));
  }

  /** Tells the form the value, and whether it is valid. A native input does the checking, and words the message. */
  private publish(value: unknown): void {
    const { checkable, holds, properties } = this.description;
    if (!holds) return;
    this.published = value;
    const [required, pattern] = ['required', 'pattern'].map((name) => this.signalOf(name).value);
    const text = String(value ?? this.fallback);
    this.internals.setFormValue(
      checkable ? (value ? String(this.signalOf('value').value ?? 'on') : null) : text,
    );
    const inputType = this.stored === 'text' && properties.has('type') ? this.argumentOf('type') : undefined;
    const judge = Object.assign(document.createElement('input'), {
      type: checkable ? 'checkbox' : (NATIVE_TYPES[inputType as InputType] ?? 'text'),
      required: isOn(required),
      checked: value === true,
      value: text,
    });
    if (pattern) judge.pattern = String(pattern);
    judge.setCustomValidity(this.customError);
    const control = this.node?.control;
    const anchor = control && this.host.shadowRoot?.contains(control) ? control : undefined;
    this.internals.setValidity(judge.validity, judge.validationMessage, anchor);
    if (control) control.ariaRequired = judge.required ? 'true' : null;
  }

  private clicked(event: Event): void {
    const { action, node } = this;
    if (event.composedPath()[0] === this.host && this.description.checkable) {
      // From a label, or from click(). The control's own click takes its place.
      event.stopImmediatePropagation();
      return node?.control?.click();
    }
    const { form } = this.internals;
    if (!form || !action || action === 'button' || node?.isEnabled === false) return;
    // Listeners further up may still cancel the click, or stop it before the window.
    let pending = true;
    const act = (): void => {
      removeEventListener('click', act);
      if (pending && !event.defaultPrevented) this.activate(action);
      pending = false;
    };
    addEventListener('click', act);
    setTimeout(act);
  }

  /** Only a native button can be a form's submitter, so one stands in. */
  private activate(type: string): void {
    const [name, value] = [this.host.getAttribute('name') ?? '', String(this.signalOf('value').peek() ?? '')];
    const submitter = Object.assign(document.createElement('button'), { type, name, value, hidden: true });
    submitter.addEventListener('click', (event) => event.stopPropagation());
    // Not through the form's methods, which a field named `reset` or `append` would hide.
    Element.prototype.append.call(this.internals.form, submitter);
    submitter.click();
    submitter.remove();
  }
}
