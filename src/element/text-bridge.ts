import type { Values } from '../node/attribute.ts';
import { setAttribute } from '../node/input/semantics.ts';
import type { ArkNode } from '../node/node.ts';
import { read } from '../state/live.ts';
import { InputType } from '../values/enums/controls.ts';
import type { Reflection } from './control.ts';
import { FieldBridge, type FieldMembers, type Verdict } from './field-bridge.ts';
import { CHECKED_AS } from './validation.ts';

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** What is needed of the node of a TextInput, a TextArea or a Search. */
interface EditableNode extends ArkNode {
  readonly field: Field | null;
  paintText(field: Field): void;
  setHtmlAttributes(attributes: Record<string, string | undefined>): void;
}

type Shared =
  | 'autocomplete'
  | 'defaultValue'
  | 'dirName'
  | 'minLength'
  | 'readOnly'
  | 'select'
  | 'selectionDirection'
  | 'selectionEnd'
  | 'selectionStart'
  | 'setRangeText'
  | 'setSelectionRange';

export type TextMembers = FieldMembers & Pick<HTMLInputElement, Shared> & { pattern?: string };

/** The field inside acts on these itself. */
const PASSED_ON = [
  'autocapitalize',
  'autocomplete',
  'autocorrect',
  'enterkeyhint',
  'inputmode',
  'spellcheck',
  'maxlength',
  'minlength',
  'min',
  'max',
  'step',
  'rows',
  'cols',
  'wrap',
];

/** A field that text is typed into. */
export abstract class TextBridge extends FieldBridge {
  static override reflects: Record<string, Reflection> = {
    ...FieldBridge.reflects,
    autocomplete: 'text',
    dirName: 'text',
    minLength: -1,
    pattern: 'text',
    readOnly: 'flag',
  };
  static override observes = ['value', ...PASSED_ON];
  static override exposes = [
    'value',
    'defaultValue',
    'maxLength',
    'select',
    'selectionStart',
    'selectionEnd',
    'selectionDirection',
    'setSelectionRange',
    'setRangeText',
  ];

  private passed = '';

  /** HTML's `type`, where the field has one. */
  protected abstract get htmlType(): string | undefined;
  protected abstract createField(): Field;

  get value(): string {
    return this.likeness().value;
  }

  set value(value: unknown) {
    // A framework writes back what it has just read, which must not wipe a number that is half typed.
    if (this.editedByUser && value === this.value && this.node?.control?.matches(':focus')) return;
    this.write(this.holds, value ?? undefined);
    this.editedByUser = false;
    this.showValue();
  }

  get defaultValue(): string {
    return this.host.getAttribute('value') ?? '';
  }

  set defaultValue(text: string) {
    this.setAttribute('value', text);
  }

  /** ArkUI's property, which also answers for HTML's attribute. */
  get maxLength(): unknown {
    const text = this.host.getAttribute('maxlength');
    return this.signalOf('maxLength').peek() ?? (text === null ? undefined : Number.parseInt(text));
  }

  set maxLength(value: unknown) {
    this.write('maxLength', value ?? undefined);
  }

  get selectionStart(): number | null {
    return this.field().selectionStart;
  }

  set selectionStart(index: number) {
    this.field().selectionStart = index;
  }

  get selectionEnd(): number | null {
    return this.field().selectionEnd;
  }

  set selectionEnd(index: number) {
    this.field().selectionEnd = index;
  }

  get selectionDirection(): SelectionDirection | null {
    return this.field().selectionDirection;
  }

  set selectionDirection(direction: SelectionDirection) {
    this.field().selectionDirection = direction;
  }

  protected override get blank(): string {
    return '';
  }

  protected override get watched(): readonly string[] {
    return ['type', 'size'];
  }

  protected override get isTyped(): boolean {
    return true;
  }

  private get editable(): EditableNode | undefined {
    return this.node as EditableNode | undefined;
  }

  select(): void {
    this.field().select();
  }

  setSelectionRange(start: number | null, end: number | null, direction?: SelectionDirection): void {
    this.field().setSelectionRange(start, end, direction);
  }

  setRangeText(...args: [text: string, start: number, end: number, mode?: SelectionMode]): void {
    const field = this.field();
    field.setRangeText(...args);
    this.take(field.value);
  }

  override restore(text: string | null): void {
    super.restore(text);
    this.showValue();
  }

  /** HTML's `size` is a count of characters, and ArkUI's an object. */
  override argumentOf(property: string): unknown {
    return property === 'size' && this.columns ? undefined : super.argumentOf(property);
  }

  protected get columns(): string | undefined {
    const size = String(read(this.signalOf('size').value));
    return /^[1-9]\d*$/.test(size) ? size : undefined;
  }

  /** A native field with the same attributes and value, which cleans the value as HTML says. */
  protected likeness(): Field {
    const field = this.createField();
    if (field.localName === 'input') this.constrain(field);
    field.value = String(this.current ?? '');
    return field;
  }

  protected constrain(field: Field): void {
    setAttribute(field, 'type', this.htmlType ?? CHECKED_AS[this.argumentOf('type') as InputType]);
    for (const name of ['min', 'max', 'step', 'pattern', 'value'])
      setAttribute(field, name, this.host.getAttribute(name) || undefined);
    field.toggleAttribute('multiple', this.flag('multiple'));
  }

  protected judge(): Verdict {
    const { host } = this;
    const judge = this.likeness();
    const { value } = judge;
    judge.required = this.flag('required');
    judge.readOnly = this.flag('readonly');
    judge.disabled = host.matches(':disabled');
    // Only the real field knows of a length or a number that the user got wrong.
    const typed = this.editedByUser ? this.editable?.field : undefined;
    const [name, dirName] = [host.getAttribute('name'), host.getAttribute('dirname')];
    const entries = name && dirName ? new FormData() : undefined;
    entries?.append(name as string, value);
    entries?.append(dirName as string, this.directionOf(value));
    // As with a native field, a password does not come back with its page.
    const isSecret = /password/i.test(InputType[this.argumentOf('type') as InputType] ?? '');
    return {
      submits: entries ?? value,
      state: isSecret ? null : value,
      judges: typed ? [typed, judge] : [judge],
    };
  }

  protected override update(): void {
    this.passAttributesOn();
    super.update();
  }

  protected htmlAttributes(): Record<string, string | undefined> {
    const { host, htmlType: type } = this;
    return {
      ...Object.fromEntries(PASSED_ON.map((name) => [name, host.getAttribute(name) ?? undefined])),
      type,
      size: this.columns,
      dir: host.dir === 'auto' ? 'auto' : undefined,
      readonly: this.flag('readonly') ? '' : undefined,
      multiple: this.flag('multiple') ? '' : undefined,
      // Steps are counted from it.
      value: type === 'number' ? (host.getAttribute('value') ?? undefined) : undefined,
    };
  }

  protected override overrides(): Values {
    const counted = this.signalOf('@counted').value && this.signalOf('width').value === undefined;
    return { ...super.overrides(), ...(counted ? { width: 'wrapContent' } : undefined) };
  }

  protected override connectNode(node: ArkNode): void {
    this.passed = '';
    super.connectNode(node);
    const field = node.control as Field;
    // A number that is half typed changes the validity and not the value. So does part of a date, with no `input`.
    for (const type of ['input', 'keyup'])
      field.addEventListener(type, () => {
        if (field.validity.badInput || this.internals.validity.badInput) this.edited(this.holds, field.value);
      });
    field.addEventListener('change', () => this.finishEdit());
    // The browser's does not leave the shadow root.
    field.addEventListener('select', () => this.host.dispatchEvent(new Event('select', { bubbles: true })));
  }

  /** The field inside, brought up to date, since a caller cannot wait for the frame. */
  private field(): Field {
    const { editable } = this;
    if (!editable?.field) return this.likeness();
    editable.store('text', String(this.current ?? ''));
    editable.paintText(editable.field);
    return editable.field;
  }

  private showValue(): void {
    const field = this.field();
    // What was typed may stand for no value, or for this very one, and is then still there.
    if (field.validity.badInput || field.validity.tooShort) field.value = this.value;
    this.update();
  }

  private directionOf(value: string): string {
    const probe = Object.assign(document.createElement('input'), { dir: 'auto', value });
    return (this.host.dir === 'auto' ? probe : this.host).matches(':dir(rtl)') ? 'rtl' : 'ltr';
  }

  protected override paintControl(control: HTMLElement): void {
    this.passAttributesOn();
    super.paintControl(control);
  }

  private passAttributesOn(): void {
    const { editable } = this;
    if (!editable) return;
    const attributes = this.htmlAttributes();
    const passed = JSON.stringify(attributes);
    if (passed === this.passed) return;
    this.passed = passed;
    editable.setHtmlAttributes(attributes);
    this.signalOf('@counted').value = Boolean(attributes.size ?? attributes.cols);
  }
}

export type TextAreaMembers = TextMembers &
  Pick<HTMLTextAreaElement, 'rows' | 'cols' | 'wrap' | 'textLength'>;

/** Its text is its first value, as a `<textarea>`'s is. */
export class TextAreaBridge extends TextBridge {
  static override reflects = { ...TextBridge.reflects, rows: 2, cols: 20, wrap: 'text' } as const;
  static override exposes = [...TextBridge.exposes, 'textLength'];

  protected readonly htmlType = undefined;

  get textLength(): number {
    return this.value.length;
  }

  override get defaultValue(): string {
    return this.defaultText ?? '';
  }

  override set defaultValue(text: string) {
    if (this.host.hasAttribute('value')) this.setAttribute('value', text);
    else this.host.textContent = text.replace(/^\n/, '\n\n');
    this.followDefault();
  }

  protected override get takesChildren(): boolean {
    return true;
  }

  /** The parser drops a line feed after `<textarea>`, but not after this tag. */
  protected override get defaultText(): string | null {
    return super.defaultText ?? (this.host.textContent.replace(/^\n/, '') || null);
  }

  override attributeChanged(name: string): void {
    if (name === 'wrap' && this.host.getAttribute(name)?.toLowerCase() === 'hard') this.refuse('wrap="hard"');
    super.attributeChanged(name);
  }

  protected createField(): Field {
    return document.createElement('textarea');
  }

  /** Unlike a `<textarea>`, it can have a type and a pattern. */
  protected override judge(): Verdict {
    const verdict = super.judge();
    const line = document.createElement('input');
    this.constrain(line);
    line.value = this.value;
    return { ...verdict, judges: [...verdict.judges, line] };
  }

  protected override connectNode(node: ArkNode): void {
    this.followDefault();
    super.connectNode(node);
    const observer = new MutationObserver(() => this.followDefault());
    observer.observe(this.host, { childList: true, characterData: true, subtree: true });
    node.onDispose(() => observer.disconnect());
  }
}
