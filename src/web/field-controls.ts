// How each kind of control takes part in an HTML form.
import type { EditableNode } from '../builtin/editable/editable-node.ts';
import { CHECKED_AS } from '../element/validation.ts';
import type { Values } from '../node/attribute.ts';
import { setAttribute } from '../node/input/semantics.ts';
import type { ArkNode } from '../node/node.ts';
import type { InputType } from '../values/enums/controls.ts';

export type NativeControl = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** A FormField's options, as HTML's attributes. */
export type Rules = Readonly<Record<string, string | undefined>>;

/** One control of a FormField. */
export interface Member {
  readonly node: ArkNode;
  /** What the form sees. It holds the value, checks it and words the message. */
  readonly native: NativeControl;
  /** The rules that mean something for it. */
  readonly takes: readonly string[];
  readonly isTyped?: boolean;
  /** Brings `native` up to date. */
  update(rules: Rules): void;
  dispose?(): void;
}

const BASIC = ['name', 'required'];
const OF_TEXT = [...BASIC, 'autocomplete', 'minlength', 'readonly'];

function typed(node: EditableNode): Member {
  const native = node.field as HTMLInputElement;
  const isLine = native.localName === 'input';
  let written = '';
  return {
    node: node as ArkNode,
    native,
    isTyped: true,
    takes: isLine ? [...OF_TEXT, 'type', 'pattern', 'min', 'max', 'step'] : OF_TEXT,
    update(rules) {
      const type = isLine ? (rules.type ?? CHECKED_AS[(node.props as Values).type as InputType]) : undefined;
      const attributes = { ...rules, type };
      if (written !== (written = JSON.stringify(attributes))) node.setHtmlAttributes(attributes);
    },
  };
}

function select(node: ArkNode): Member {
  const native = node.control as HTMLSelectElement;
  const takes = [...BASIC, 'autocomplete'];
  return {
    node,
    native,
    takes,
    update: (rules) => takes.forEach((name) => setAttribute(native, name, rules[name])),
  };
}

/** The others are drawn by Ararat, so an input that is never seen holds the value. */
function drawn(
  node: ArkNode,
  home: HTMLElement,
  type: string,
  read: (props: Values) => Partial<HTMLInputElement>,
): Member {
  const native = home.appendChild(Object.assign(document.createElement('input'), { type, hidden: true }));
  return {
    node,
    native,
    takes: node.name === 'Slider' ? ['name'] : BASIC,
    update(rules) {
      for (const name of BASIC) setAttribute(native, name, rules[name]);
      Object.assign(native, read(node.props as Values), { disabled: !node.isEnabled });
    },
    dispose: () => native.remove(),
  };
}

const DRAWN: Record<string, [type: string, read: (props: Values) => Partial<HTMLInputElement>]> = {
  Checkbox: ['checkbox', ({ select, name }) => ({ checked: select === true, value: String(name || 'on') })],
  Toggle: ['checkbox', ({ isOn }) => ({ checked: isOn === true })],
  Radio: ['radio', ({ checked, value }) => ({ checked: checked === true, value: String(value || 'on') })],
  Slider: ['text', ({ value, min }) => ({ value: String(value ?? min ?? 0) })],
  // No stars is no answer.
  Rating: ['text', ({ rating }) => ({ value: rating ? String(rating) : '' })],
};

/** Undefined for what is no control. `home` is where a hidden input may go. */
export function memberFor(node: ArkNode, home: HTMLElement): Member | undefined {
  if ('setHtmlAttributes' in node) return typed(node as EditableNode);
  if (node.name === 'Select') return select(node);
  return Object.hasOwn(DRAWN, node.name) ? drawn(node, home, ...DRAWN[node.name]) : undefined;
}

/** What it submits. Undefined for a box that is not checked. */
export function valueOf({ native }: Member): string | undefined {
  return /checkbox|radio/.test(native.type) && !(native as HTMLInputElement).checked
    ? undefined
    : native.value;
}
