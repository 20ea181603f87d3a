import { defineComponent, type Children, type OptionsOf } from '../builtin/define.ts';
import { Captions } from '../element/captions.ts';
import { afterPress, errorCss } from '../element/validation.ts';
import { topLeftLayout } from '../layout/stack.ts';
import { attribute, CONTENT, takingFunction, type PropsOf } from '../node/attribute.ts';
import { inDraw, observeFrames, stopObservingFrames, type TreeObserver } from '../node/frame.ts';
import { UNSET } from '../node/initial.ts';
import { focusNode, setAttribute } from '../node/input/semantics.ts';
import type { NodeType } from '../node/node-type.ts';
import { ArkNode, childNodes } from '../node/node.ts';
import { walk } from '../node/screen.ts';
import { bind } from '../state/binding.ts';
import type { Reactive } from '../state/live.ts';
import type { Owner } from '../state/owner.ts';
import { signal } from '../state/signal.ts';
import { parseBoolean, parseNonNegativeNumber, parseText } from '../values/parse.ts';
import { message, warn, warnUnsupported } from '../values/report.ts';
import { callback, oneOf, plain } from '../values/takes.ts';
import type { ComponentMethods } from '../view/common.ts';
import { ofTheWeb } from './define.ts';
import { memberFor, valueOf, type Member, type NativeControl, type Rules } from './field-controls.ts';

type Validate = (value: string) => string | undefined;

/** As HTML's attributes of the same names. */
const rules = {
  /** What the form calls the value. */
  name: attribute(parseText, UNSET, CONTENT),
  /** It must be filled in, checked or chosen. */
  required: attribute(parseBoolean, false, CONTENT),
  /** The text cannot be edited, but can be selected, and is submitted. */
  readOnly: attribute(parseBoolean, false, CONTENT),
  /** What the browser may fill it with, such as `'email'` or `'postal-code'`. */
  autocomplete: attribute(parseText, UNSET, CONTENT),
  /** The kind of text, which brings its keyboard, its picker and its check. */
  type: attribute(
    oneOf('email', 'url', 'tel', 'number', 'date', 'month', 'week', 'time', 'datetime-local'),
    UNSET,
    CONTENT,
  ),
  /** The fewest characters. */
  minLength: attribute(parseNonNegativeNumber, UNSET, CONTENT),
  /** A regular expression that the whole text must match. */
  pattern: attribute(parseText, UNSET, CONTENT),
  /** The least number or the earliest date. */
  min: attribute(plain<number | string>, UNSET, CONTENT),
  /** The greatest number or the latest date. */
  max: attribute(plain<number | string>, UNSET, CONTENT),
  /** The steps that a number or a time goes in, or `'any'`. */
  step: attribute(plain<number | 'any'>, UNSET, CONTENT),
};

const options = {
  ...rules,
  /** Shown with the control, which it names. */
  label: attribute(parseText, '', CONTENT),
  /** Shown under the control, which it describes. */
  helpText: attribute(parseText, '', CONTENT),
  /** Shown under the control, which it marks as wrong. It does not stop the form. */
  errorText: attribute(parseText, '', CONTENT),
  /** Returns what is wrong with the value, if anything is. It runs again when state that it reads changes. */
  validate: takingFunction(attribute(callback<Validate>, UNSET)),
};

const notOneChild = /* @__PURE__ */ message(
  'field_children',
  'A FormField has more than one child, so they overlap.',
  'Put them in a Row or a Column.',
);
const noControl = /* @__PURE__ */ message(
  'field_empty',
  'The FormField has no control in it.',
  'Give it a TextInput, a TextArea, a Search, a Select, a Checkbox, Radios, a Toggle, a Slider or a Rating.',
);

export class FieldNode extends ArkNode<PropsOf<typeof options>> implements TreeObserver {
  private readonly members = new Map<ArkNode, Member>();
  private readonly hiddenInputs = document.createElement('div');
  private readonly value = signal('');
  private readonly validator = signal<Validate | undefined>(undefined);
  private customError = '';
  private captioned: { node: ArkNode; captions: Captions } | undefined;
  /** The user has finished an edit, or tried to submit. */
  private touched = false;
  private edited = false;
  /** The controls and their values when they were last looked at. */
  private known: unknown[] = [];

  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    const validate = (): string => this.validator.value?.(this.value.value) || '';
    bind(this, 'validate', validate, (error) => {
      this.customError = error;
      this.invalidateContent();
    });
    observeFrames(this);
    this.onDispose(() => {
      stopObservingFrames(this);
      this.captioned?.captions.dispose();
    });
  }

  private get rules(): Rules {
    const text = (name: string): string | undefined => {
      const value = this.props[name as keyof typeof rules];
      return value === undefined || value === false ? undefined : value === true ? '' : String(value);
    };
    return Object.fromEntries(Object.keys(rules).map((name) => [name.toLowerCase(), text(name)]));
  }

  protected override propChanged(name: string): void {
    if (name === 'validate') this.validator.value = this.props.validate;
  }

  /** A control's value can change in many ways, but each of them brings a frame. */
  beforeLayout(): void {
    if (this.element?.isConnected && this.isStale()) inDraw(this.update);
  }

  afterPaint(): void {}

  touch(): void {
    this.touched = true;
    this.update();
  }

  untouch(): void {
    this.touched = this.edited = false;
    this.update();
  }

  /** Takes the user to the control that `native` stands for. */
  showFault(native: NativeControl): void {
    const { node } = [...this.members.values()].find((member) => member.native === native) ?? {};
    if (!node) return void native.reportValidity();
    focusNode(node);
    this.element?.scrollIntoView({ block: 'nearest' });
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    element.append(this.hiddenInputs);
    element.addEventListener('input', () => {
      this.edited = true;
      inDraw(this.update);
    });
    element.addEventListener('click', ({ target }) => {
      for (const { node, isTyped } of this.members.values())
        this.edited ||= !isTyped && node.contains(target);
    });
    element.addEventListener('focusout', ({ relatedTarget }) => {
      if (!this.contains(relatedTarget)) afterPress(document, () => this.edited && this.touch());
    });
    return element;
  }

  override paintContent(): void {
    inDraw(this.update);
  }

  private isStale(): boolean {
    const now: unknown[] = [];
    walk(
      this,
      (node) => node.isNativeControl && now.push(node, node.isEnabled, ...Object.values(node.props)),
    );
    const isSame = now.length === this.known.length && now.every((each, at) => each === this.known[at]);
    this.known = now;
    return !isSame;
  }

  private findMembers(): Member[] {
    const found = new Map<ArkNode, Member>();
    walk(this, (node) => {
      const member = node.element && (this.members.get(node) ?? memberFor(node, this.hiddenInputs));
      if (member) found.set(node, member);
    });
    for (const [node, member] of this.members) if (!found.has(node)) member.dispose?.();
    this.members.clear();
    for (const [node, member] of found) this.members.set(node, member);
    return [...found.values()];
  }

  private readonly update = (): void => {
    if (this.disposed || !this.element) return;
    const members = this.findMembers();
    const { rules: given } = this;
    const values = (): string[] => members.flatMap((member) => valueOf(member) ?? []);
    for (const member of members) {
      for (const name of Object.keys(rules))
        if (given[name.toLowerCase()] !== undefined && !member.takes.includes(name.toLowerCase()))
          warnUnsupported(`FormField's ${name} for a ${member.node.name}`, this.path);
      member.update(given);
      member.native.setCustomValidity(member === members[0] ? this.customError : '');
    }
    // Of several boxes, one is enough.
    if (members.length > 1 && values().length > 0)
      for (const { native } of members) if (/checkbox|radio/.test(native.type)) native.required = false;
    this.value.value = values().join();
    const fault =
      this.touched && members.find(({ native }) => native.validationMessage)?.native.validationMessage;
    this.caption(members, this.props.errorText || fault || '');
  };

  private caption(members: Member[], error: string): void {
    const { label = '', helpText: help = '', required } = this.props;
    const [child, ...others] = childNodes(this).filter((node) => node.element);
    if (others.length > 0) warn(notOneChild, this.path);
    if (child && members.length === 0) warn(noControl, this.path);
    if (child !== this.captioned?.node) {
      this.captioned?.captions.dispose();
      child?.element?.part.add('box');
      this.captioned = child && { node: child, captions: new Captions(child, () => this.labelClicked()) };
    }
    if (!this.captioned) return;
    const { captions } = this.captioned;
    const [only] = members.length === 1 ? members : [];
    const beside = only?.node === child && /checkbox|radio/.test(only.native.type);
    captions.show({ label, help, error, beside });
    this.element?.toggleAttribute('data-wrong', error !== '');

    const idsOf = (...parts: ('label' | 'help' | 'error')[]): string | undefined =>
      parts
        .flatMap((part) => captions.named(part).map((each) => (each.id = `ark-${part}-${this.uniqueId}`)))
        .join(' ') || undefined;
    const isRadios = members.length > 1 && members.every(({ native }) => native.type === 'radio');
    const named = only ? only.node.control : this.element;
    setAttribute(this.element, 'role', only ? undefined : isRadios ? 'radiogroup' : 'group');
    setAttribute(named, 'aria-labelledby', idsOf('label'));
    setAttribute(named, 'aria-describedby', idsOf('error', 'help'));
    if (!only && !isRadios) return;
    setAttribute(named, 'aria-invalid', error ? true : undefined);
    if (named?.matches('[role=checkbox],[role=switch],[role=radiogroup]'))
      setAttribute(named, 'aria-required', required || undefined);
  }

  private labelClicked(): void {
    const [{ node, native }, ...others] = this.members.values();
    focusNode(node);
    if (others.length === 0 && /checkbox|radio/.test(native.type)) node.control?.click();
  }
}

export interface FormFieldAttribute extends ComponentMethods<Record<never, never>, FormFieldAttribute> {}

type Signature = (field: Reactive<OptionsOf<typeof options>>, control: Children) => FormFieldAttribute;

const component = defineComponent<Signature>({
  name: 'FormField',
  options,
  layout: topLeftLayout,
  node: FieldNode,
  children: true,
  css: /* @__PURE__ */ errorCss('.ark-form-field[data-wrong]'),
});

/** Gives the control in it a name in its Form, a label, help, and rules whose message it shows. */
export const FormField = ofTheWeb<Signature>(component);
