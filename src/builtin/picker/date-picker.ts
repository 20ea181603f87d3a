import { attribute, CONTENT, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import type { Reactive } from '../../state/live.ts';
import { locale } from '../../values/environment.ts';
import { clamp } from '../../values/parse.ts';
import { enumOf, only } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import type { Choices } from './drum.ts';
import { looping, parseDate, PICKER_CSS, pickerAttributes, PickerNode } from './picker-node.ts';

export enum DatePickerMode {
  DATE = 0,
  YEAR_AND_MONTH = 1,
  MONTH_AND_DAY = 2,
}

export interface DatePickerResult {
  year: number;
  /** From 0. */
  month: number;
  day: number;
}

export const datePickerOptions = {
  /** The chosen date. Today by default. It takes `$$`. */
  selected: attribute(parseDate, UNSET, CONTENT),
  /** The earliest date. 1 January 1970 by default. */
  start: attribute(parseDate, UNSET, CONTENT),
  /** The latest date. 31 December 2100 by default. */
  end: attribute(parseDate, UNSET, CONTENT),
  /** Which drums there are. */
  mode: attribute(enumOf(DatePickerMode), DatePickerMode.DATE, MEASURE),
};

const attributes = {
  ...pickerAttributes,
  canLoop: looping,
  /** Only false is supported. */
  lunar: attribute(only<boolean>(false), false),
  /** The user chose a date. */
  onDateChange: event<(date: Date) => void>(),
  /** The older form of `onDateChange`. */
  onChange: event<(value: DatePickerResult) => void>(),
};

type Field = keyof DatePickerResult;

const NAMES = { year: 'Year', month: 'Month', day: 'Day' };
const fieldsOf = (date: Date): DatePickerResult => ({
  year: date.getFullYear(),
  month: date.getMonth(),
  day: date.getDate(),
});
const daysIn = ({ year, month }: DatePickerResult): number => new Date(year, month + 1, 0).getDate();

export class DatePickerNode extends PickerNode<PropsOf<typeof datePickerOptions & typeof attributes>> {
  private readonly today = new Date();

  private get ends(): [Date, Date] {
    const widest: [Date, Date] = [new Date(1970, 0, 1), new Date(2100, 11, 31)];
    const { start = widest[0], end = widest[1] } = this.props;
    return start <= end ? [start, end] : widest;
  }

  /** The values that a field can have, given the larger fields. */
  private rangeOf(field: Field, date: DatePickerResult): [number, number] {
    const [start, end] = this.ends.map(fieldsOf);
    if (field === 'year') return [start.year, end.year];
    const isAt = (edge: DatePickerResult): boolean =>
      edge.year === date.year && (field === 'month' || edge.month === date.month);
    const [least, most] = field === 'month' ? [0, 11] : [1, daysIn(date)];
    return [isAt(start) ? start[field] : least, isAt(end) ? end[field] : most];
  }

  /** With the time of day that `selected` has. */
  private dateOf({ year, month, day }: DatePickerResult): Date {
    const date = new Date(this.props.selected ?? this.today);
    date.setFullYear(year, month, day);
    return date;
  }

  get date(): Date {
    const [start, end] = this.ends;
    const wanted = this.props.selected ?? this.today;
    return this.dateOf(fieldsOf(wanted < start ? start : wanted > end ? end : wanted));
  }

  get result(): DatePickerResult {
    return fieldsOf(this.date);
  }

  private choose(field: Field, value: number): void {
    const fields = { ...this.result, [field]: value };
    for (const smaller of ['month', 'day'] as const)
      fields[smaller] = clamp(fields[smaller], ...this.rangeOf(smaller, fields));
    this.commit('selected', this.dateOf(fields));
    this.emit('onChange', fields);
    this.emit('onDateChange', this.dateOf(fields));
  }

  protected choices(): Choices[] {
    const { result } = this;
    const language = locale.peek();
    const absent = [undefined, 'day', 'year'][inEffect(this).mode];
    const inOrder = new Intl.DateTimeFormat(language, { calendar: 'gregory' })
      .formatToParts()
      .map(({ type }) => type);
    return (inOrder.filter((type) => type in NAMES && type !== absent) as Field[]).map((field) => {
      const [least, most] = this.rangeOf(field, result);
      const format = new Intl.DateTimeFormat(language, {
        calendar: 'gregory',
        [field]: field === 'month' ? 'short' : 'numeric',
      });
      return {
        name: NAMES[field],
        count: most - least + 1,
        index: result[field] - least,
        loops: inEffect(this).canLoop && most > least,
        label: (index) =>
          format.format(this.dateOf({ year: 2000, month: 0, day: 1, [field]: least + index })),
        choose: (index) => this.choose(field, least + index),
      };
    });
  }
}

export interface DatePickerAttribute extends ComponentMethods<typeof attributes, DatePickerAttribute> {}

/** Drums for a year, a month and a day, in the order of the app's language. */
export const DatePicker = defineComponent<
  (options?: Reactive<OptionsOf<typeof datePickerOptions>>) => DatePickerAttribute
>({
  name: 'DatePicker',
  options: datePickerOptions,
  attributes,
  node: DatePickerNode,
  role: 'group',
  css: PICKER_CSS,
});
