import type { Values } from '../../node/attribute.ts';
import { nodeOfChain, type Chain } from '../../node/chain.ts';
import { addStyles } from '../../node/stylesheet.ts';
import { locale } from '../../values/environment.ts';
import { callback, checked } from '../../values/takes.ts';
import { Dialog, dialogOptions, type DialogOptions } from '../../view/overlay/dialog.ts';
import { html } from '../../view/overlay/layer.ts';
import type { BuiltIn, OptionsOf } from '../define.ts';
import {
  DatePicker,
  type DatePickerNode,
  type datePickerOptions,
  type DatePickerResult,
} from './date-picker.ts';
import type { PickerTextStyle } from './picker-node.ts';
import {
  TextPicker,
  type TextPickerNode,
  type textPickerOptions,
  type TextPickerResult,
} from './text-picker.ts';
import {
  TimePicker,
  type TimePickerNode,
  type timePickerOptions,
  type TimePickerResult,
} from './time-picker.ts';

interface PickerDialogOptions<Result> extends Omit<DialogOptions, 'customStyle' | 'cancel'> {
  selectedTextStyle?: PickerTextStyle;
  textStyle?: PickerTextStyle;
  disappearTextStyle?: PickerTextStyle;
  onAccept?: (value: Result) => void;
  onChange?: (value: Result) => void;
  onCancel?: () => void;
}

export interface TextPickerDialogOptions
  extends PickerDialogOptions<TextPickerResult>, OptionsOf<typeof textPickerOptions> {
  canLoop?: boolean;
  defaultPickerItemHeight?: number | string;
}

export interface DatePickerDialogOptions
  extends PickerDialogOptions<DatePickerResult>, OptionsOf<typeof datePickerOptions> {
  canLoop?: boolean;
  lunar?: boolean;
  onDateAccept?: (date: Date) => void;
  onDateChange?: (date: Date) => void;
}

export interface TimePickerDialogOptions
  extends PickerDialogOptions<TimePickerResult>, OptionsOf<typeof timePickerOptions> {
  useMilitaryTime?: boolean;
}

type AnyPicker = TextPickerNode | DatePickerNode | TimePickerNode;

const STYLES = ['selectedTextStyle', 'textStyle', 'disappearTextStyle'];
const CSS = `
.ark-picker-buttons{display:flex;gap:8px;padding:0 16px 16px}
.ark-picker-buttons>.ark-action{flex:1}`;

/** `passed` names the dialog's options that are attributes of its picker. */
function show<Node extends AnyPicker>(
  picker: BuiltIn & ((options: never) => unknown),
  options: PickerDialogOptions<Node['result']>,
  passed: readonly string[],
  accepts: readonly ((node: Node) => void)[],
): void {
  const given = options as Values;
  const { name, options: table } = picker.nodeType;
  const attributes = [...STYLES, ...passed];
  const dialog = new Dialog(`${name}Dialog`, null, { ...options, cancel: options.onCancel });
  let node: Node;
  dialog.host(() => {
    const own = Object.fromEntries(Object.keys(table).map((option) => [option, given[option]]));
    const chain = picker(own as never) as Chain & Record<string, (value: unknown) => void>;
    node = nodeOfChain(chain) as Node;
    for (const attribute of attributes) chain[attribute](given[attribute]);
    chain.margin({ top: 24, right: 24, bottom: 8, left: 24 });
    chain.onChange(() => options.onChange?.(node.result));
  });
  const button = (label: string, action: (() => void) | undefined): HTMLElement => {
    const onclick = (): void => {
      dialog.close();
      dialog.call(`${name}Dialog`, action);
    };
    return html('button', { className: 'ark-action', onclick }, label);
  };
  const accept = (): void => {
    options.onAccept?.(node.result);
    for (const each of accepts) each(node);
  };
  const [no, yes] = locale.peek().startsWith('zh') ? ['取消', '确定'] : ['Cancel', 'OK'];
  addStyles(CSS);
  dialog.panel.append(
    html('footer', { className: 'ark-picker-buttons' }, button(no, options.onCancel), button(yes, accept)),
  );
  dialog.show();
}

/** A dialog's `show`. It takes a dialog's options, its picker's, and the attributes that are `passed` on. */
/* @__NO_SIDE_EFFECTS__ */
function showFor<Node extends AnyPicker, Options extends PickerDialogOptions<Node['result']>>(
  picker: BuiltIn & ((options: never) => unknown),
  passed: readonly string[],
  accepts: Record<string, (node: Node, options: Options) => void> = {},
): (options?: Options) => void {
  const { name, options: own, attributes } = picker.nodeType;
  const parsers = [
    ...Object.entries(own).map(([option, { parse }]) => [option, parse]),
    ...[...STYLES, ...passed].map((attribute) => [attribute, attributes[attribute]?.parse]),
    ...['onAccept', 'onChange', 'onCancel', ...Object.keys(accepts)].map((event) => [event, callback]),
  ];
  return checked(
    `${name}Dialog.show`,
    [dialogOptions(Object.fromEntries(parsers))],
    (options = {} as Options) =>
      show(
        picker,
        options,
        passed,
        Object.values(accepts).map((accept) => (node: Node) => accept(node, options)),
      ),
  );
}

export const TextPickerDialog = {
  show: showFor<TextPickerNode, TextPickerDialogOptions>(TextPicker, ['canLoop', 'defaultPickerItemHeight']),
};

export const DatePickerDialog = {
  show: showFor<DatePickerNode, DatePickerDialogOptions>(DatePicker, ['canLoop', 'lunar', 'onDateChange'], {
    onDateAccept: (node, options) => options.onDateAccept?.(node.date),
  }),
};

export const TimePickerDialog = {
  show: showFor<TimePickerNode, TimePickerDialogOptions>(TimePicker, ['useMilitaryTime']),
};
