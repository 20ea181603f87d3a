import type { LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y } from '../../layout/constraint.ts';
import type { LayoutProps } from '../../layout/props.ts';
import { attribute, CONTENT, event, MEASURE, writing, type PropsOf } from '../../node/attribute.ts';
import { addHandlePan } from '../../node/gesture/handle.ts';
import { PanDirection } from '../../node/gesture/pan.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { consumeClicks } from '../../node/input/pointer.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { clamp, cssString, parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import type { Resource } from '../../values/resource.ts';
import { converted, fields } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import {
  contentAttributes,
  type CommonConfiguration,
  type ContentAttributes,
  type OwnConfiguration,
} from '../shared/content-modifier.ts';

const parseStars = converted(
  fields({ backgroundUri: parsePicture, foregroundUri: parsePicture }),
  (style) => [style.backgroundUri, style.foregroundUri],
);

const parseCount = (input: number | string | Resource | undefined): number | undefined =>
  Math.trunc(parseNonNegativeNumber(input) ?? 0) || undefined;

const HALF = 0.5;

const options = {
  /** How many stars are lit. It takes `$$`. */
  rating: writing(Number, attribute(parseNonNegativeNumber, 0, CONTENT)),
  /** It only shows a rating, with smaller stars. */
  indicator: attribute(parseBoolean, false, MEASURE),
};

export interface RatingConfiguration extends CommonConfiguration<RatingConfiguration> {
  readonly rating: number;
  readonly indicator: boolean;
  readonly stars: number;
  readonly stepSize: number;
  triggerChange(rating: number): void;
}

const attributes = {
  ...(contentAttributes as ContentAttributes<RatingConfiguration>),
  /** How many stars there are.  */
  stars: attribute(parseCount, 5, MEASURE),
  /** The smallest change.  */
  stepSize: attribute(parseNonNegativeNumber, HALF, CONTENT),
  /** Pictures in place of the unlit and the lit star. */
  starStyle: attribute(parseStars, UNSET, CONTENT),
  /** The user chose a rating. */
  onChange: event<(value: number) => void>(),
};

type Props = PropsOf<typeof options & typeof attributes>;

const ratingLayout: LayoutAlgorithm<LayoutProps & Props> = {
  measure(box, own) {
    const { stars } = inEffect(box);
    const [width, height] = ([X, Y] as const).map(
      (dim) => own[dim].selfIdeal && own[dim].selfIdeal - insetSum(box.frame, dim),
    );
    const side = height ?? (width === undefined ? (box.props.indicator ? 12 : 28) : width / stars);
    box.setSize(
      hug(own[X], side * stars + insetSum(box.frame, X)),
      hug(own[Y], side + insetSum(box.frame, Y)),
    );
  },
};

/** A range input gives the keys and the role. The pointer is read here, since a press must light the star under it. */
class RatingNode extends ArkNode<Props> {
  private input: HTMLInputElement | null = null;

  override get control(): HTMLElement | null {
    return this.input;
  }

  override get isNativeControl(): boolean {
    return true;
  }

  private get step(): number {
    const { stepSize, stars } = inEffect(this);
    return stepSize >= 0.1 && stepSize <= stars ? stepSize : HALF;
  }

  get configuration(): OwnConfiguration<RatingConfiguration> {
    const { rating, indicator, stars } = inEffect(this);
    const triggerChange = (next: number): void => this.choose(clamp(next || 0, 0, inEffect(this).stars));
    return { rating: Math.min(rating, stars), indicator, stars, stepSize: this.step, triggerChange };
  }

  private choose(rating: number): void {
    if (rating === this.props.rating || this.props.indicator || !this.isEnabled) return;
    this.commit('rating', rating);
    this.emit('onChange', rating);
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    const rail = element.appendChild(document.createElement('div'));
    const input = (this.input = Object.assign(document.createElement('input'), { type: 'range', min: '0' }));
    rail.append(document.createElement('i'), document.createElement('i'), input);
    input.addEventListener('input', () => this.choose(input.valueAsNumber));
    const point = (x: number): void => {
      const { left, right, width } = rail.getBoundingClientRect();
      const { stars } = inEffect(this);
      const reached = ((this.box.rtl ? right - x : x - left) / width) * stars;
      this.choose(clamp(Number((Math.ceil(reached / this.step) * this.step).toFixed(6)), 0, stars));
    };
    rail.addEventListener('pointerdown', ({ button, clientX }) => button === 0 && point(clientX));
    addHandlePan(
      rail,
      this,
      () => (this.props.indicator ? undefined : { direction: PanDirection.Horizontal }),
      {
        onActionUpdate: ({ fingerList }) => point(fingerList[0].displayX),
      },
    );
    consumeClicks(element);
    return element;
  }

  override paintContent(element: HTMLElement): void {
    const { props, box, step } = this;
    const { stars } = inEffect(this);
    const rating = clamp(Math.round((props.rating ?? 0) / step) * step, 0, stars);
    const rail = element.firstElementChild as HTMLElement;
    rail.style.cssText = `inset:${cssInsets(box.padding)};--stars:${stars};--unlit:${100 - (rating / stars) * 100}%;scale:${box.rtl ? -1 : 1} 1`;
    [...rail.querySelectorAll('i')].forEach(({ style }, layer) => {
      const url = props.starStyle?.[layer];
      style.cssText = url
        ? `mask:none;background:url(${cssString(url)}) 0 0/calc(100%/var(--stars)) 100%`
        : '';
    });
    Object.assign(this.input as HTMLInputElement, {
      max: stars,
      step,
      value: rating,
      title: props.accessibilityText ? '' : 'Rating',
    });
    setAttribute(this.input, 'aria-readonly', props.indicator || undefined);
  }
}

const STAR =
  "%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'%3E%3Cpath stroke='%23000' stroke-width='2' stroke-linejoin='round' " +
  "d='M12 3.5l2.6 5.6 6.1.7-4.5 4.2 1.2 6L12 17l-5.4 3 1.2-6-4.5-4.2 6.1-.7z'/%3E%3C/svg%3E";

const CSS = `
.ark-rating *{position:absolute;inset:0}
.ark-rating>div{touch-action:pan-y}
.ark-rating i{background:${theme.track};mask:url("data:image/svg+xml,${STAR}") 0 0/calc(100%/var(--stars)) 100%}
.ark-rating i+i{background:#f7ce00;clip-path:inset(0 var(--unlit) 0 0)}
.ark-rating input{width:100%;height:100%;margin:0;opacity:0;pointer-events:none}
.ark-rating:has(:focus-visible){outline:2px solid ${theme.brand};border-radius:4px}
.ark-rating:has(:disabled){opacity:.4}`;

export interface RatingAttribute extends ComponentMethods<typeof attributes, RatingAttribute> {}

/** A row of stars that shows a rating, or takes one. */
export const Rating = defineComponent<(value?: Reactive<OptionsOf<typeof options>>) => RatingAttribute>({
  name: 'Rating',
  options,
  attributes,
  layout: ratingLayout,
  node: RatingNode,
  css: CSS,
});
