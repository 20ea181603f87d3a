import type { LayoutAlgorithm } from '../../layout/box.ts';
import { fill, hug, insetSum, X, Y } from '../../layout/constraint.ts';
import type { LayoutProps } from '../../layout/props.ts';
import {
  attribute,
  CONTENT,
  css,
  event,
  MEASURE,
  storedAs,
  writing,
  type PropsOf,
} from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { consumeClicks } from '../../node/input/pointer.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { DEFAULT_FAMILY } from '../../text/style.ts';
import { Color, parseColor } from '../../values/color.ts';
import { SliderChangeMode, SliderStyle } from '../../values/enums/controls.ts';
import { Axis } from '../../values/enums/layout.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { clamp, parseBoolean, parseNumber, parseText } from '../../values/parse.ts';
import { converted, enumOf, fields, several } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import {
  contentAttributes,
  type CommonConfiguration,
  type ContentAttributes,
  type OwnConfiguration,
} from '../shared/content-modifier.ts';

const isInset = ({ props }: ArkNode<{ style?: SliderStyle }>): boolean => props.style === SliderStyle.InSet;

const parseKnob = converted(
  fields({ width: parseNonNegativeVp, height: parseNonNegativeVp }),
  ({ width, height }) => (width && height ? Math.min(width, height) : width || height || undefined),
);

const options = {
  /** The current value. It takes `$$`. */
  value: writing(
    Number,
    attribute(parseNumber, (node: ArkNode<{ min?: number }>) => node.props.min ?? 0, CONTENT),
  ),
  /** The least value. */
  min: attribute(parseNumber, 0, CONTENT),
  /** The greatest value. */
  max: attribute(parseNumber, 100, CONTENT),
  /** The smallest change. */
  step: attribute(parseNumber, 1, CONTENT),
  /** Whether the knob sits on the track, in it, or is left out. */
  style: attribute(enumOf(SliderStyle), SliderStyle.OutSet, MEASURE),
  /** The axis that it runs along. */
  direction: storedAs('axis', attribute(enumOf(Axis), Axis.Horizontal, MEASURE)),
  /** Runs from right to left, or from bottom to top. */
  reverse: attribute(parseBoolean, false, CONTENT),
};

export interface SliderConfiguration extends CommonConfiguration<SliderConfiguration> {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  triggerChange(value: number, mode: SliderChangeMode): void;
}

const attributes = {
  ...(contentAttributes as ContentAttributes<SliderConfiguration>),
  /** The user began, moved or ended a drag, or clicked the track. */
  onChange: event<(value: number, mode: SliderChangeMode) => void>(),
  /** The knob's colour. */
  blockColor: attribute(parseColor, Color.White, css('--block')),
  /** The colour of the knob's outline. */
  blockBorderColor: attribute(parseColor, Color.Transparent, css('--block-border')),
  /** The width of the knob's outline. */
  blockBorderWidth: attribute(parseNonNegativeVp, 0, css('--block-border-width', 'px')),
  /** The knob's diameter: the smaller of the two lengths. */
  blockSize: attribute(
    parseKnob,
    (node: ArkNode) => (isInset(node) ? { width: 12, height: 12 } : { width: 16, height: 16 }),
    css('--knob', 'px'),
  ),
  /** The colour of the track past the knob. */
  trackColor: attribute(parseColor, theme.track, css('--track')),
  /** The colour of the track up to the knob. */
  selectedColor: attribute(parseColor, theme.brand, css('--selected')),
  /** The track's thickness. */
  trackThickness: attribute(
    parseNonNegativeVp,
    (node: ArkNode) => (isInset(node) ? 20 : 4),
    css('--thickness', 'px'),
  ),
  /** The radius of the track's corners. */
  trackBorderRadius: attribute(parseNonNegativeVp, UNSET, css('--radius', 'px')),
  /** Marks each step on the track. */
  showSteps: attribute(parseBoolean, false, CONTENT),
  /** The colour of the step marks. */
  stepColor: attribute(parseColor, theme.divider, css('--step-color')),
  /** Shows a bubble while the knob is dragged, with the percentage or the text given. */
  showTips: attribute(
    several([parseBoolean, parseText], (show, text) => (show ? { text } : undefined)),
    false,
    CONTENT,
  ),
};

type Props = PropsOf<typeof options & typeof attributes>;

const BREADTH = 40;
const UNBOUNDED_LENGTH = 200;

const sliderLayout: LayoutAlgorithm<LayoutProps & Props> = {
  measure(box, own) {
    const along = box.props.axis === Axis.Vertical ? Y : X;
    const [width, height] = ([X, Y] as const).map((dim) =>
      dim === along ? fill(own[dim], UNBOUNDED_LENGTH) : hug(own[dim], BREADTH + insetSum(box.frame, dim)),
    );
    box.setSize(width, height);
  },
};

/** A transparent range input takes the pointer and keys, over a track and knob that are only drawn. */
class SliderNode extends ArkNode<Props> {
  private input: HTMLInputElement | null = null;
  private drag: 'none' | 'pressed' | 'moving' = 'none';

  override get control(): HTMLElement | null {
    return this.input;
  }

  override get isNativeControl(): boolean {
    return true;
  }

  private get range(): { min: number; max: number; step: number; value: number } {
    const { min: least, max: most, step } = inEffect(this);
    const [min, max] = least < most ? [least, most] : [0, 100];
    const { value = min } = this.props;
    return { min, max, step: step > 0 && step <= max - min ? step : 1, value: clamp(value, min, max) };
  }

  get configuration(): OwnConfiguration<SliderConfiguration> {
    const triggerChange = (value: number, mode: SliderChangeMode): void => {
      if (Number.isFinite(value)) this.commit('value', clamp(value, this.range.min, this.range.max));
      this.report(mode);
    };
    return { ...this.range, triggerChange };
  }

  private report(mode: SliderChangeMode): void {
    this.emit('onChange', this.range.value, mode);
  }

  private listen(input: HTMLInputElement): void {
    input.addEventListener('pointerdown', (event) => {
      if (event.button !== 0 || input.disabled) return;
      this.drag = 'pressed';
      this.report(SliderChangeMode.Begin);
    });
    input.addEventListener('pointermove', () => (this.drag = this.drag === 'none' ? 'none' : 'moving'));
    input.addEventListener('input', () => {
      if (this.drag === 'none') this.report(SliderChangeMode.Begin);
      this.commit('value', input.valueAsNumber);
      this.report(this.drag === 'pressed' ? SliderChangeMode.Click : SliderChangeMode.Moving);
      if (this.drag === 'none') this.report(SliderChangeMode.End);
    });
    for (const type of ['pointerup', 'pointercancel']) {
      input.addEventListener(type, () => {
        if (this.drag !== 'none') this.report(SliderChangeMode.End);
        this.drag = 'none';
      });
    }
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    const rail = element.appendChild(document.createElement('div'));
    this.input = Object.assign(document.createElement('input'), { type: 'range' });
    rail.append(document.createElement('i'), document.createElement('b'), this.input);
    this.listen(this.input);
    consumeClicks(element);
    return element;
  }

  override paintContent(element: HTMLElement): void {
    const { props, box } = this;
    const { min, max, step, value } = this.range;
    const share = (value - min) / (max - min);
    const vertical = props.axis === Axis.Vertical;
    const rail = element.firstElementChild as HTMLElement;
    Object.assign(this.input as HTMLInputElement, { min, max, step, value });
    rail.style.cssText =
      `inset:${cssInsets(box.padding)};` +
      `--at:${share};--steps:${(max - min) / step};writing-mode:${vertical ? 'vertical-lr' : 'horizontal-tb'};` +
      `direction:${(props.reverse ?? false) !== (box.rtl && !vertical) ? 'rtl' : 'ltr'}`;
    const look = [
      SliderStyle[inEffect(this).style],
      props.showSteps ? 'steps' : '',
      vertical ? 'vertical' : '',
    ];
    setAttribute(element, 'data-look', look.join(' ').toLowerCase());
    setAttribute(
      rail.children[1],
      'data-tip',
      props.showTips && (props.showTips.text ?? `${Math.round(share * 100)}%`),
    );
  }
}

const CSS = `
.ark-slider{--knob:16px;--thickness:4px;--lead:calc(var(--knob)/2 + 2px);--cap:0px}
.ark-slider[data-look~=inset]{--knob:12px;--thickness:20px;--lead:calc(var(--thickness)/2 + 2px);--cap:calc(var(--thickness)/2)}
.ark-slider[data-look~=none]{--lead:0px}
.ark-slider[data-look~=none] b{visibility:hidden}
.ark-slider *,.ark-slider i::before,.ark-slider i::after{position:absolute;box-sizing:border-box}
.ark-slider i{inset-inline:calc(var(--lead) - var(--cap));inset-block:calc(50% - var(--thickness)/2);
  border-radius:var(--radius,99px);background:var(--track,${theme.track})}
.ark-slider i::before{content:"";inset-block:0;inset-inline-start:0;inline-size:calc(2*var(--cap) + var(--at)*(100% - 2*var(--cap)));
  border-radius:inherit;background:var(--selected,${theme.brand})}
.ark-slider[data-look~=steps] i::after{content:"";inset-block:0;inset-inline:calc(var(--cap) - 2px);--pitch:calc((100% - 4px)/var(--steps));
  background:radial-gradient(circle at 2px 50%,var(--step-color,${theme.divider}) 1.6px,#0000 2px) 0 0/var(--pitch) 100%}
.ark-slider[data-look~=steps][data-look~=vertical] i::after{
  background:radial-gradient(circle at 50% 2px,var(--step-color,${theme.divider}) 1.6px,#0000 2px) 0 0/100% var(--pitch)}
.ark-slider b{inset-inline-start:calc(var(--lead) - var(--knob)/2 + var(--at)*(100% - 2*var(--lead)));
  inset-block-start:calc(50% - var(--knob)/2);width:var(--knob);height:var(--knob);border-radius:50%;background:var(--block,#fff);
  border:var(--block-border-width,0) solid var(--block-border,#0000);box-shadow:0 0 1px #0005,0 1px 3px #0003}
.ark-slider:has(:active) b[data-tip]::after{content:attr(data-tip);position:absolute;left:50%;bottom:calc(100% + 10px);translate:-50%;
  padding:6px 10px;border-radius:14px;background:#4d4d4d;color:#fff;font:14px/1 ${DEFAULT_FAMILY};white-space:pre;writing-mode:horizontal-tb}
.ark-slider:has(:focus-visible) b{outline:2px solid ${theme.brand};outline-offset:2px}
.ark-slider:has(:disabled){opacity:.4}
.ark-slider input{appearance:none;inset:0;width:100%;height:100%;margin:0;opacity:0;writing-mode:inherit;cursor:pointer}
.ark-slider input::-webkit-slider-thumb{appearance:none;inline-size:calc(2*var(--lead));block-size:40px}
.ark-slider input::-moz-range-thumb{border:0;inline-size:calc(2*var(--lead));block-size:40px}`;

export interface SliderAttribute extends ComponentMethods<typeof attributes, SliderAttribute> {}

/** Picks a number from a range. Name it with `accessibilityText`. */
export const Slider = defineComponent<(value?: Reactive<OptionsOf<typeof options>>) => SliderAttribute>({
  name: 'Slider',
  options,
  attributes,
  layout: sliderLayout,
  node: SliderNode,
  css: CSS,
});
