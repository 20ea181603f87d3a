import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { attribute, CONTENT, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { afterPaint } from '../../node/frame.ts';
import { inEffect } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { prefersReducedMotion } from '../../style/animation/playback.ts';
import { layOutText } from '../../text/paragraph.ts';
import { TEXT_RESET } from '../../text/style.ts';
import { parseBoolean, parseNonNegativeNumber, parseNumber, parseText } from '../../values/parse.ts';
import { enumOf, only } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import { Stopwatch } from '../shared/stopwatch.ts';
import { fontAttributes } from '../text/font-attributes.ts';

export enum MarqueeUpdateStrategy {
  DEFAULT = 0,
  PRESERVE_POSITION = 1,
}

const STEP = 6;
const STEP_MS = 85;

const options = {
  /** The text. It moves only if it is wider than the box. */
  src: attribute(parseText, '', MEASURE),
  /** Whether it plays. False holds it where it is. */
  start: attribute(parseBoolean, false, CONTENT),
  /** How far it moves in 85 ms. */
  step: attribute(parseNonNegativeNumber, STEP, CONTENT),
  /** How many times it passes. At 0 or less, it never ends. */
  loop: attribute(parseNumber, -1, CONTENT),
  /** False makes it pass the other way, end first. */
  fromStart: attribute(parseBoolean, true, CONTENT),
};

const attributes = {
  ...fontAttributes,
  /** Whether the text follows the system's font scale. */
  allowScale: attribute(only<boolean>(false), false),
  /** Whether new text starts from the beginning, or from where the old text was. */
  marqueeUpdateStrategy: attribute(enumOf(MarqueeUpdateStrategy), MarqueeUpdateStrategy.DEFAULT),
  /** The text has started to move. */
  onStart: event<() => void>(),
  /** The text has passed once. */
  onBounce: event<() => void>(),
  /** The text has passed `loop` times. */
  onFinish: event<() => void>(),
};

class MarqueeNode extends ArkNode<PropsOf<typeof options & typeof attributes>> implements LayoutAlgorithm {
  /** The time into the current pass. */
  private readonly watch = new Stopwatch(this, () => this.tick());
  declare private line: HTMLElement;
  /** It only shows what the stopwatch says, off the main thread. */
  private motion: Animation | undefined;
  private textWidth = 0;
  private passTime = 0;
  private passes = 0;
  private phase: 'waiting' | 'playing' | 'finished' = 'waiting';

  private get text(): string {
    return inEffect(this).src.replace(/[\r\n]+/g, ' ');
  }

  measure(box: Box, own: Constraint): void {
    const { width, height, baseline } = layOutText(this.text, this.props, Infinity);
    this.textWidth = width;
    box.setSize(
      hug(own[X], width + insetSum(box.frame, X)),
      hug(own[Y], height + insetSum(box.frame, Y)),
      box.frame.top + baseline,
    );
  }

  protected override propChanged(name: string): void {
    if (name !== 'src' && name !== 'loop' && name !== 'fromStart') return;
    if (name === 'src' && this.phase === 'playing' && this.props.marqueeUpdateStrategy) return;
    this.watch.pause();
    this.watch.elapsed = this.passes = 0;
    this.phase = 'waiting';
  }

  private tick(): number {
    const { watch, passTime } = this;
    if (watch.elapsed < passTime) return passTime - watch.elapsed;
    watch.elapsed %= passTime;
    const { loop } = inEffect(this);
    const isLast = ++this.passes >= loop && loop > 0;
    if (isLast) {
      this.phase = 'finished';
      watch.pause();
      this.invalidateContent();
    }
    this.emit('onBounce');
    if (isLast) this.emit('onFinish');
    return passTime - watch.elapsed;
  }

  private play(): void {
    if (this.disposed) return;
    const { box, textWidth, watch } = this;
    const { start, step, fromStart } = inEffect(this);
    const room = box.inner(X);
    this.motion?.cancel();
    if (textWidth <= room + 0.5 || this.phase === 'finished' || (this.phase === 'waiting' && !start))
      return watch.pause();
    this.passTime = ((room + textWidth) * STEP_MS) / (step > 0 && step <= textWidth ? step : STEP);
    if (!prefersReducedMotion()) {
      const ends = [room, -textWidth].map((x) => `${box.rtl ? -x : x}px`);
      this.motion = this.line.animate(
        { translate: fromStart ? ends : ends.reverse() },
        { duration: this.passTime, iterations: Infinity },
      );
      this.motion.currentTime = watch.elapsed;
      if (!start) this.motion.pause();
    }
    if (!start) return watch.pause();
    const isNew = this.phase === 'waiting';
    this.phase = 'playing';
    watch.start();
    if (isNew) this.emit('onStart');
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    this.line = element
      .appendChild(document.createElement('div'))
      .appendChild(document.createElement('span'));
    this.onDispose(() => this.motion?.cancel());
    return element;
  }

  override paintContent(element: HTMLElement): void {
    element.style.padding = cssInsets(this.box.padding);
    element.dir = this.box.rtl ? 'rtl' : 'ltr';
    if (this.line.textContent !== this.text) this.line.textContent = this.text;
    afterPaint(() => this.play());
  }
}

export interface MarqueeAttribute extends ComponentMethods<typeof attributes, MarqueeAttribute> {}

/** One line of text that scrolls past, when it is too long for its box. */
export const Marquee = defineComponent<(marquee: Reactive<OptionsOf<typeof options>>) => MarqueeAttribute>({
  name: 'Marquee',
  options,
  attributes,
  node: MarqueeNode,
  role: 'marquee',
  css: `.ark-marquee{${TEXT_RESET}color:${theme.text};white-space:pre;align-content:center}
.ark-marquee>div:first-child{display:flex;overflow-x:clip}`,
});
