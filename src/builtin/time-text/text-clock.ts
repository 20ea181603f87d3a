import { attribute, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { Controller, controllerOption } from '../../node/controller.ts';
import { afterPaint } from '../../node/frame.ts';
import { isLaidOut } from '../../node/geometry.ts';
import { UNSET } from '../../node/initial.ts';
import type { Reactive } from '../../state/live.ts';
import { locale } from '../../values/environment.ts';
import { parseNumber, parseText } from '../../values/parse.ts';
import { converted, fields, oneOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import {
  contentAttributes,
  type CommonConfiguration,
  type ContentAttributes,
  type OwnConfiguration,
} from '../shared/content-modifier.ts';
import { formatClock, usualFormat } from './clock-format.ts';
import { TIME_CSS, timeAttributes, TimeNode } from './time-node.ts';

/** Stops and starts the TextClock that takes it as its `controller`. */
export class TextClockController extends Controller<TextClockNode> {
  start(): void {
    this.node?.run(true);
  }

  /** The clock goes on showing the time at which it stopped. */
  stop(): void {
    this.node?.run(false);
  }
}

export interface TextClockConfiguration extends CommonConfiguration<TextClockConfiguration> {
  readonly timeZoneOffset: number;
  readonly started: boolean;
  /** In seconds since 1970. */
  readonly timeValue: number;
}

const options = {
  /** The hours west of Greenwich, from -14 to 12, so -8 is UTC+8. The system's by default. */
  timeZoneOffset: attribute(
    converted(parseNumber, (hours) => (hours >= -14 && hours <= 12 ? hours : undefined)),
    UNSET,
    MEASURE,
  ),
  /** Stops and starts it. */
  controller: controllerOption<TextClockController>(),
};

const attributes = {
  ...timeAttributes,
  ...(contentAttributes as ContentAttributes<TextClockConfiguration>),
  /** A pattern of y, M, d, E, H, h, m, s, S and a. The language's own time by default. */
  format: attribute(
    converted(parseText, (format) => (/[yMdEHhmsSa]/.test(format) ? format : undefined)),
    UNSET,
    MEASURE,
  ),
  /** Whether the hour has a leading zero. */
  dateTimeOptions: attribute(fields({ hour: oneOf('numeric', '2-digit') }), UNSET, MEASURE),
  /** A second has passed. It gets the seconds since 1970. */
  onDateChange: event<(seconds: number) => void>(),
};

class TextClockNode extends TimeNode<PropsOf<typeof options & typeof attributes>> {
  private now = Date.now();
  private reported: number | undefined;
  private started = true;

  private get offset(): number {
    return this.props.timeZoneOffset ?? new Date(this.now).getTimezoneOffset() / 60;
  }

  get configuration(): OwnConfiguration<TextClockConfiguration> {
    return { timeZoneOffset: this.offset, started: this.started, timeValue: Math.floor(this.now / 1000) };
  }

  protected get reading(): string {
    const language = locale.peek();
    const { format = usualFormat(language), dateTimeOptions } = this.props;
    return formatClock(new Date(this.now - this.offset * 3_600_000), format, language, dateTimeOptions?.hour);
  }

  run(started: boolean): void {
    this.started = started;
    if (started) this.watch.start();
    else this.watch.pause();
    this.box.invalidate();
  }

  protected tick(): number {
    this.now = Date.now();
    const seconds = Math.floor(this.now / 1000);
    if (this.props.contentModifier || this.reading !== this.text) this.box.invalidate();
    if (seconds !== this.reported && isLaidOut(this) && !this.props.visibility) {
      this.reported = seconds;
      this.emit('onDateChange', seconds);
    }
    return this.props.format?.includes('S') ? 0 : 1000 - (this.now % 1000);
  }

  override createElement(): HTMLElement {
    afterPaint(() => this.started && this.watch.start());
    return super.createElement();
  }
}

export interface TextClockAttribute extends ComponentMethods<typeof attributes, TextClockAttribute> {}

/** Shows the time of day, and keeps it up to date. */
export const TextClock = defineComponent<(clock?: Reactive<OptionsOf<typeof options>>) => TextClockAttribute>(
  {
    name: 'TextClock',
    options,
    attributes,
    node: TextClockNode,
    role: 'timer',
    css: TIME_CSS,
  },
);
