import { attribute, CONTENT, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import type { Reactive } from '../../state/live.ts';
import { locale } from '../../values/environment.ts';
import { parseBoolean } from '../../values/parse.ts';
import { enumOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import type { Choices } from './drum.ts';
import { looping, parseDate, PICKER_CSS, pickerAttributes, PickerNode } from './picker-node.ts';

export enum TimePickerFormat {
  HOUR_MINUTE = 0,
  HOUR_MINUTE_SECOND = 1,
}

export interface TimePickerResult {
  /** From 0 to 23, on either clock. */
  hour: number;
  minute: number;
  second: number;
}

export const timePickerOptions = {
  /** The chosen time. Now by default. It takes `$$`. */
  selected: attribute(parseDate, UNSET, CONTENT),
  /** Whether there is a drum for seconds. */
  format: attribute(enumOf(TimePickerFormat), TimePickerFormat.HOUR_MINUTE, MEASURE),
};

const attributes = {
  ...pickerAttributes,
  loop: looping,
  /** Uses the 24-hour clock.  */
  useMilitaryTime: attribute(parseBoolean, false, MEASURE),
  /** The user chose a time. */
  onChange: event<(value: TimePickerResult) => void>(),
};

const twoDigits = (value: number): string => String(value).padStart(2, '0');

export class TimePickerNode extends PickerNode<PropsOf<typeof timePickerOptions & typeof attributes>> {
  private readonly now = new Date();

  get result(): TimePickerResult {
    const time = this.props.selected ?? this.now;
    return { hour: time.getHours(), minute: time.getMinutes(), second: time.getSeconds() };
  }

  private choose(change: Partial<TimePickerResult>): void {
    const { hour, minute, second } = { ...this.result, ...change };
    const time = new Date(this.props.selected ?? this.now);
    time.setHours(hour, minute, second);
    this.commit('selected', time);
    this.emit('onChange', this.result);
  }

  private numbers(name: string, field: keyof TimePickerResult, count: number): Choices {
    const value = this.result[field];
    const index = value % count;
    return {
      name,
      count,
      index,
      loops: inEffect(this).loop,
      label: count === 12 ? (hour) => String(hour || 12) : twoDigits,
      choose: (chosen) => this.choose({ [field]: value - index + chosen }),
    };
  }

  protected choices(): Choices[] {
    const { useMilitaryTime, format } = this.props;
    const drums = [
      this.numbers('Hour', 'hour', useMilitaryTime ? 24 : 12),
      this.numbers('Minute', 'minute', 60),
    ];
    if (format === TimePickerFormat.HOUR_MINUTE_SECOND) drums.push(this.numbers('Second', 'second', 60));
    if (useMilitaryTime) return drums;
    const { hour } = this.result;
    const clock = new Intl.DateTimeFormat(locale.peek(), { hour: 'numeric', hour12: true });
    const halves = [9, 15].map((each) => clock.formatToParts(new Date(2000, 0, 1, each)));
    const half: Choices = {
      name: 'Half of the day',
      count: 2,
      index: Math.floor(hour / 12),
      loops: false,
      label: (index) => halves[index].find(({ type }) => type === 'dayPeriod')?.value ?? '',
      choose: (index) => this.choose({ hour: (hour % 12) + 12 * index }),
    };
    return halves[0][0].type === 'dayPeriod' ? [half, ...drums] : [...drums, half];
  }
}

export interface TimePickerAttribute extends ComponentMethods<typeof attributes, TimePickerAttribute> {}

/** Drums for a time of day. */
export const TimePicker = defineComponent<
  (options?: Reactive<OptionsOf<typeof timePickerOptions>>) => TimePickerAttribute
>({
  name: 'TimePicker',
  options: timePickerOptions,
  attributes,
  node: TimePickerNode,
  role: 'group',
  css: PICKER_CSS,
});
