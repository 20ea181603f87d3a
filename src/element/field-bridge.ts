import { effect, untracked } from '@preact/signals-core';
import { atFrameStart, inDraw } from '../node/frame.ts';
import type { ArkNode } from '../node/node.ts';
import { addStyles } from '../node/stylesheet.ts';
import { afterDispatch, controlsOf, isEnter, submitImplicitly } from './activation.ts';
import type { OwnAria } from './aria.ts';
import { Captions, type CaptionContent } from './captions.ts';
import { CONTROL_STYLES } from './control-styles.ts';
import type { FormControl, Reflection } from './control.ts';
import { BRIDGE, type BridgedElement } from './element.ts';
import { FormBridge, type ControlDescription } from './form-bridge.ts';
import { afterPress, errorCss } from './validation.ts';
import { fromText } from './values.ts';

/** A control that holds a value. */
export interface FieldMembers extends FormControl {
  /** Shown with the control, which it names. */
  label: string;
  /** Shown under the control, which it describes. */
  helpText: string;
  /** Shown under the control, which it marks as wrong. */
  errorText: string;
}

/** What a control tells its form. */
export interface Verdict {
  readonly submits: string | FormData | null;
  /** What the browser keeps, to bring back after Back. */
  readonly state: string | null;
  /** Native controls that hold the same value. They do the checking, and word the message. */
  readonly judges: readonly (HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement)[];
}

const FAULTS = [
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'badInput',
] as const;

function touchAll(form: HTMLFormElement): void {
  for (const control of controlsOf(form)) {
    const bridge = (control as Partial<BridgedElement>)[BRIDGE];
    if (bridge instanceof FieldBridge) bridge.touch();
  }
}

function noteAttempt(event: Event): void {
  const isAttempt =
    event.type === 'submit' ||
    (isEnter(event as KeyboardEvent) && (event.target as Element).localName === 'input');
  if (isAttempt) touchAll(event.currentTarget as HTMLFormElement);
}

/** Ties a control's value to its form, and shows its label, its help and what is wrong with it. */
export abstract class FieldBridge extends FormBridge {
  static override styles = CONTROL_STYLES;

  static override reflects: Record<string, Reflection> = {
    ...FormBridge.reflects,
    label: 'text',
    helpText: 'text',
    errorText: 'text',
  };

  /** The value was set by the user or from code, so its attribute no longer moves it. */
  protected dirty = false;
  private captions: Captions | undefined;
  private shown: unknown;
  /** The user has finished an edit, or tried to submit. */
  private touched = false;
  private editedSinceFocus = false;

  constructor(host: HTMLElement, description: ControlDescription) {
    super(host, description);
    host.addEventListener('focusout', () => this.finishEdit());
    host.addEventListener('invalid', () => this.foundInvalid());
    host.addEventListener('keydown', (event) => this.pressed(event), true);
  }

  protected abstract judge(): Verdict;

  override get defaultAttribute(): string | undefined {
    return 'value';
  }

  protected get holds(): string {
    return this.description.holds as string;
  }

  /** What the control shows now, whoever set it. */
  protected get current(): unknown {
    return this.node ? this.shown : untracked(() => this.argumentOf(this.holds));
  }

  /** The text that a reset goes back to. */
  protected get defaultText(): string | null {
    const own = this.description.properties.get(this.holds)?.attribute ?? this.holds;
    return this.host.getAttribute(own) ?? this.host.getAttribute(this.defaultAttribute ?? own);
  }

  /** What the node holds when nothing is set. */
  protected get blank(): unknown {
    return undefined;
  }

  /** The other properties that the verdict depends on. */
  protected get watched(): readonly string[] {
    return [];
  }

  protected get submitsOnEnter(): boolean {
    return false;
  }

  /** Whether an edit is finished only when the focus leaves. */
  protected get isTyped(): boolean {
    return false;
  }

  private get isUserInvalid(): boolean {
    return this.touched && this.internals.willValidate && !this.internals.validity.valid;
  }

  override write(property: string, value: unknown): void {
    if (property === this.holds) this.dirty = true;
    super.write(property, value);
    if (!this.node || property === '@disabled') this.update();
  }

  override attributeChanged(name: string): void {
    if (name === this.defaultAttribute) this.followDefault();
    this.update();
  }

  override joined(form: HTMLFormElement | null): void {
    for (const type of ['submit', 'keydown']) form?.addEventListener(type, noteAttempt, true);
    this.update();
  }

  override reset(): void {
    this.touched = this.editedSinceFocus = false;
    this.restore(this.defaultText);
    this.dirty = false;
  }

  /** Sets the value from text, as the user's own change would: a two-way binding stays, and gets it. */
  override restore(text: string | null): void {
    this.take(this.parse(this.holds, text) ?? this.blank);
  }

  touch(): void {
    this.touched = true;
    this.update();
  }

  protected parse(property: string, text: string | null): unknown {
    const declared = this.description.properties.get(property);
    return text === null || !declared
      ? undefined
      : fromText(text, declared.declared, `<${this.host.localName} ${declared.attribute}>`);
  }

  /** Sets a value with no event. */
  protected take(value: unknown, property = this.holds): void {
    super.edited(property, value);
    this.editedByUser = false;
    if (property === this.holds) this.shown = value;
    this.update();
    this.node?.store(this.description.properties.get(property)?.declared.storedAs ?? property, value);
  }

  protected followDefault(): void {
    const isBound = /object|function/.test(typeof this.signalOf(this.holds).peek());
    if (this.dirty || isBound) return;
    this.write(this.holds, this.defaultText ?? undefined);
    this.dirty = false;
  }

  protected send(type: 'input' | 'change', detail?: unknown): void {
    const options = { bubbles: true, composed: true };
    this.host.dispatchEvent(
      type === 'input' ? new Event(type, options) : new CustomEvent(type, { ...options, detail }),
    );
  }

  /** As with a native control, a value set from code is no change event. */
  protected override reportsChange(_args: readonly unknown[]): boolean {
    return this.editedByUser;
  }

  protected override edited(property: string, value: unknown): void {
    super.edited(property, value);
    if (property !== this.holds) return;
    this.shown = value;
    this.dirty = true;
    if (this.isTyped) this.editedSinceFocus = true;
    else this.touched = true;
    this.update();
  }

  protected override connectNode(node: ArkNode): void {
    super.connectNode(node);
    const follow = (read: () => unknown): void =>
      node.onDispose(
        effect(() => {
          read();
          untracked(() => this.update());
        }),
      );
    follow(() => (this.shown = this.argumentOf(this.holds)));
    follow(() => this.pageStyle.theme);
    follow(() =>
      this.watched.map((name) =>
        this.description.properties.has(name) ? this.argumentOf(name) : this.signalOf(name).value,
      ),
    );
    node.onDispose(() => {
      this.captions?.dispose();
      this.captions = undefined;
    });
  }

  protected override update(): void {
    untracked(() => this.publish());
    if (this.node) inDraw(this.paint);
  }

  protected captionContent(): CaptionContent {
    const [label, help, error] = ['label', 'help-text', 'error-text'].map(
      (name) => this.host.getAttribute(name) ?? '',
    );
    // A bare control has no room set aside for a message.
    const explains = (label || help) && this.isUserInvalid;
    return { label, help, error: error || (explains ? this.internals.validationMessage : '') };
  }

  protected labelClicked(): void {
    this.host.focus();
  }

  protected override labelElements(): Element[] {
    return [...super.labelElements(), ...(this.captions?.named('label') ?? [])];
  }

  protected override ownAria(): OwnAria {
    const [help, error] = (['help', 'error'] as const).map((name) => this.captions?.named(name) ?? []);
    const states: Record<string, string> = {};
    if (this.isUserInvalid || error.length > 0) states['aria-invalid'] = 'true';
    if (
      this.flag('required') &&
      this.node?.control?.matches(':not([type=range],[role=radio],[aria-pressed])')
    )
      states['aria-required'] = 'true';
    return { states, 'aria-describedby': [...error, ...help] };
  }

  protected override paintControl(control: HTMLElement): void {
    const content = this.captionContent();
    if (content.label.length > 0 || content.help || content.error)
      this.captions ??= new Captions(this.node as ArkNode, () => this.labelClicked());
    this.captions?.show({ ...content, fontScale: this.pageStyle.theme.fontScale });
    addStyles(errorCss(':host(:state(error))'));
    super.paintControl(control);
    // By now the control is in the shadow root, and can anchor the browser's validation message.
    this.publish();
  }

  private publish(): void {
    const { internals, customError, host } = this;
    const { submits, state, judges } = this.judge();
    const faults: ValidityStateFlags = { customError: customError !== '' };
    for (const fault of FAULTS) faults[fault] = judges.some(({ validity }) => validity[fault]);
    const message = customError || judges.find((judge) => judge.validationMessage)?.validationMessage;
    const control = this.node?.control;
    internals.setFormValue(submits, state);
    // A read-only judge has faults but no words for them. They are never shown, but must be given.
    internals.setValidity(
      faults,
      message ?? ' ',
      control && host.shadowRoot?.contains(control) ? control : undefined,
    );
    const states = {
      'user-invalid': this.isUserInvalid,
      'user-valid': this.touched && internals.willValidate && internals.validity.valid,
      error: this.isUserInvalid || Boolean(host.getAttribute('error-text')),
    };
    for (const [name, holds] of Object.entries(states)) internals.states[holds ? 'add' : 'delete'](name);
  }

  protected finishEdit(): void {
    if (!this.editedSinceFocus) return;
    afterPress(this.host.ownerDocument, () => {
      if (this.editedSinceFocus) this.touch();
      this.editedSinceFocus = false;
    });
  }

  /** `checkValidity()` sends the same event as an attempt to submit, but only an attempt moves the focus. */
  private foundInvalid(): void {
    const root = this.host.getRootNode() as Partial<Document>;
    const before = root.activeElement;
    atFrameStart(() => {
      if (root.activeElement === before || !root.activeElement?.matches(':invalid')) return;
      if (this.internals.form) touchAll(this.internals.form);
      else this.touch();
    });
  }

  private pressed(event: KeyboardEvent): void {
    if (!this.submitsOnEnter || !isEnter(event) || event.composedPath()[0] !== this.node?.control) return;
    afterDispatch(event, () => {
      const { form } = this.internals;
      if (event.defaultPrevented) return;
      // A checkbox is a button inside, which Enter would press.
      event.preventDefault();
      if (!form) return;
      touchAll(form);
      submitImplicitly(form);
    });
  }
}
