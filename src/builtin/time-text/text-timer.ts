import { attribute, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { Controller, controllerOption } from '../../node/controller.ts';
import { inEffect } from '../../node/initial.ts';
import type { Reactive } from '../../state/live.ts';
import { parseBoolean, parseNumber, parseText } from '../../values/parse.ts';
import { converted } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import {
  contentAttributes,
  type CommonConfiguration,
  type ContentAttributes,
  type OwnConfiguration,
} from '../shared/content-modifier.ts';
import { padded, TIME_CSS, timeAttributes, TimeNode } from './time-node.ts';

/** Runs the TextTimer that takes it as its `controller`. */
export class TextTimerController extends Controller<TextTimerNode> {
  start(): void {
    this.node?.start();
  }

  pause(): void {
    this.node?.pause();
  }

  /** Stops it, and takes it back to its beginning. */
  reset(): void {
    this.node?.reset();
  }
}

export interface TextTimerConfiguration extends CommonConfiguration<TextTimerConfiguration> {
  readonly count: number;
  readonly isCountDown: boolean;
  readonly started: boolean;
  /** In the smallest unit of the format. */
  readonly elapsedTime: number;
}

const DAY = 86_400_000;

/** The ms in each part of a format, from the smallest. */
const UNITS = { SSS: 1, SS: 10, S: 100, s: 1000, m: 60_000, H: 3_600_000 };

const options = {
  /** Counts down from `count`, and stops at 0. */
  isCountDown: attribute(parseBoolean, false, MEASURE),
  /** Where a countdown starts, in ms. It is less than a day. */
  count: attribute(
    converted(parseNumber, (count) => (count > 0 && count < DAY ? count : undefined)),
    60_000,
    MEASURE,
  ),
  /** Starts, pauses and resets it. */
  controller: controllerOption<TextTimerController>(),
};

const attributes = {
  ...timeAttributes,
  ...(contentAttributes as ContentAttributes<TextTimerConfiguration>),
  /** A pattern with at least one of HH, mm, ss and SS. */
  format: attribute(
    converted(parseText, (format) => (/[HmsS]/.test(format) && !/[yMd]/.test(format) ? format : undefined)),
    'HH:mm:ss.SS',
    MEASURE,
  ),
  /** The time has changed. It gets the time since 1970 and the time counted, in the format's smallest unit. */
  onTimer: event<(utc: number, elapsedTime: number) => void>(),
};

class TextTimerNode extends TimeNode<PropsOf<typeof options & typeof attributes>> {
  /** The ms counted at the last tick. */
  private counted = 0;

  private get unit(): number {
    const { format } = inEffect(this);
    return Object.entries(UNITS).find(([part]) => format.includes(part))?.[1] ?? 1;
  }

  private get limit(): number {
    return this.props.isCountDown ? inEffect(this).count : Infinity;
  }

  get configuration(): OwnConfiguration<TextTimerConfiguration> {
    const { count, isCountDown } = inEffect(this);
    return {
      count,
      isCountDown,
      started: this.watch.isRunning,
      elapsedTime: Math.floor(this.counted / this.unit),
    };
  }

  protected get reading(): string {
    const time = this.props.isCountDown ? Math.max(0, this.limit - this.counted) : this.counted;
    return inEffect(this).format.replace(/H+|m+|s+|S{1,3}/g, (part) => {
      if (part[0] === 'S') return padded(Math.floor(time % 1000), 3).slice(0, part.length);
      const whole = Math.floor(time / UNITS[part[0] as 'H' | 'm' | 's']);
      return padded(part[0] === 'H' ? whole : whole % 60, part.length);
    });
  }

  start(): void {
    if (this.counted < this.limit) this.watch.start();
    this.box.invalidate();
  }

  pause(): void {
    this.watch.pause();
    this.box.invalidate();
  }

  reset(): void {
    this.pause();
    this.watch.elapsed = this.counted = 0;
  }

  protected tick(): number {
    const { unit, limit } = this;
    const before = Math.floor(this.counted / unit);
    const counted = (this.counted = Math.min(Math.floor(this.watch.elapsed), limit));
    const elapsed = Math.floor(counted / unit);
    if (counted === limit) this.watch.pause();
    this.box.invalidate();
    if (elapsed !== before) this.emit('onTimer', Math.floor(Date.now() / unit), elapsed);
    // A countdown's digits turn at other moments than the time counted does.
    return Math.min(unit - (counted % unit), limit === Infinity ? unit : ((limit - counted) % unit) + 1);
  }
}

export interface TextTimerAttribute extends ComponentMethods<typeof attributes, TextTimerAttribute> {}

/** A stopwatch or a countdown, as text. Its controller starts it. */
export const TextTimer = defineComponent<(timer?: Reactive<OptionsOf<typeof options>>) => TextTimerAttribute>(
  {
    name: 'TextTimer',
    options,
    attributes,
    node: TextTimerNode,
    role: 'timer',
    css: TIME_CSS,
  },
);
