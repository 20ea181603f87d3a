import type { LayoutAlgorithm } from '../../layout/box.ts';
import { fill, hug, insetSum, X, Y } from '../../layout/constraint.ts';
import type { LayoutProps } from '../../layout/props.ts';
import { attribute, CONTENT_ANIMATED, css, MEASURE, storedAs, type PropsOf } from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { BRAND_TINT, theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { TEXT_RESET, writeRunStyle } from '../../text/style.ts';
import { Color, parseColor, type ColorInput, type CssColor } from '../../values/color.ts';
import { ProgressStatus, ProgressStyle, ProgressType } from '../../values/enums/controls.ts';
import { parseNonNegativeVp, type Length } from '../../values/length.ts';
import { clamp, parseBoolean, parseNumber, parseText } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';
import { enumOf, fromFields, orElse } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { LinearGradient } from '../chart/paint.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import { svgElement } from '../shape/svg.ts';
import {
  contentAttributes,
  type CommonConfiguration,
  type ContentAttributes,
  type OwnConfiguration,
} from '../shared/content-modifier.ts';
import { parseFont } from '../text/font-attributes.ts';

const positive = (input: Length | undefined): number | undefined => parseNonNegativeVp(input) || undefined;

const parseStyle = fromFields({
  strokeWidth: orElse(positive, 4),
  strokeRadius: parseNonNegativeVp,
  scaleCount: orElse(positive, 120),
  scaleWidth: orElse(positive, 2),
  enableSmoothEffect: orElse(parseBoolean, true),
  status: orElse(enumOf(ProgressStatus), ProgressStatus.PROGRESSING),
  borderColor: parseColor,
  borderWidth: orElse(parseNonNegativeVp, 1),
  content: parseText,
  font: parseFont,
  fontColor: parseColor,
  showDefaultPercentage: orElse(parseBoolean, false),
});

function parseDoneColor(color: ColorInput | LinearGradient | undefined): CssColor | undefined {
  if (!(color instanceof LinearGradient)) return parseColor(color);
  warnUnsupported('A LinearGradient in Progress.color');
  return undefined;
}

const isCapsule = ({ props }: ArkNode<{ type?: ProgressType }>): boolean =>
  props.type === ProgressType.Capsule;

const value = attribute(parseNumber, 0, CONTENT_ANIMATED);

const options = {
  /** How much is done. */
  value,
  /** How much there is in all.  */
  total: attribute(parseNumber, 100, CONTENT_ANIMATED),
  /** A line, a ring, a moon, a ring of ticks or a capsule. */
  type: attribute(enumOf(ProgressType), ProgressType.Linear, MEASURE),
  /** The older name of `type`. */
  style: storedAs('type', attribute(enumOf(ProgressStyle), UNSET, MEASURE)),
};

export interface ProgressConfiguration extends CommonConfiguration<ProgressConfiguration> {
  readonly value: number;
  readonly total: number;
}

const attributes = {
  ...(contentAttributes as ContentAttributes<ProgressConfiguration>),
  /** How much is done. */
  value,
  /** The colour of what is done. */
  color: attribute(
    parseDoneColor,
    (node: ArkNode) => (isCapsule(node) ? BRAND_TINT : theme.brand),
    css('--done'),
  ),
  /** The colour of the track. */
  backgroundColor: attribute(
    parseColor,
    (node: ArkNode) => (isCapsule(node) ? Color.Transparent : theme.track),
    css('--track'),
  ),
  /** The thickness, and the details that each type has. */
  style: storedAs('details', attribute(parseStyle, {}, MEASURE)),
};

type Details = ReturnType<typeof parseStyle>;
type Props = PropsOf<Omit<typeof options, 'style'> & Pick<typeof attributes, 'style'>>;

const RING = 72;

const progressLayout: LayoutAlgorithm<LayoutProps & Props> = {
  measure(box, own) {
    const { type, details } = inEffect(box);
    if (type === ProgressType.Linear || type === ProgressType.Capsule) {
      const thickness = type === ProgressType.Capsule ? 28 : details.strokeWidth;
      return box.setSize(fill(own[X], own[X].percentRef), hug(own[Y], thickness + insetSum(box.frame, Y)));
    }
    const side = own[X].selfIdeal ?? own[Y].selfIdeal ?? RING;
    box.setSize(hug(own[X], side), hug(own[Y], side));
  },
};

class ProgressNode extends ArkNode<Props> {
  private drawn = '';
  private parts: Element[] = [];

  get configuration(): OwnConfiguration<ProgressConfiguration> {
    const total = this.props.total && this.props.total > 0 ? this.props.total : 100;
    return { value: clamp(inEffect(this).value, 0, total), total };
  }

  private bar(details: Details): Element[] {
    const { box } = this;
    const track = document.createElement('div');
    const capsule = this.props.type === ProgressType.Capsule;
    const vertical = box.inner(Y) > box.inner(X);
    track.append(document.createElement('div'));
    track.style.cssText =
      `writing-mode:${vertical ? 'vertical-lr' : 'horizontal-tb'};direction:${box.rtl && !vertical ? 'rtl' : 'ltr'};` +
      `border-radius:${details.strokeRadius ?? 9999}px;block-size:${capsule ? '100%' : `${details.strokeWidth}px`};` +
      (capsule
        ? `box-shadow:inset 0 0 0 ${details.borderWidth}px ${details.borderColor ?? 'var(--done)'}`
        : '');
    if (!capsule) return [track];
    const label = document.createElement('span');
    writeRunStyle(label.style, { ...details.font, fontColor: details.fontColor });
    return [track, label];
  }

  private ring({ strokeWidth, scaleCount, scaleWidth }: Details): Element[] {
    const { type } = this.props;
    const side = Math.min(this.box.inner(X), this.box.inner(Y));
    const svg = svgElement('svg', { viewBox: `${-side / 2} ${-side / 2} ${side} ${side}` });
    if (type === ProgressType.Eclipse) {
      svg.append(
        svgElement('circle', { r: side / 2, fill: 'var(--track)' }),
        svgElement('path', { fill: 'var(--done)' }),
      );
      return [svg];
    }
    const width = Math.min(strokeWidth, side / 2);
    const circle = (stroke: string): SVGElement =>
      svgElement('circle', {
        r: (side - width) / 2,
        pathLength: 1,
        fill: 'none',
        stroke,
        'stroke-width': width,
        transform: 'rotate(-90)',
      });
    svg.append(circle('var(--track)'), circle('var(--done)'));
    const tick = (360 * scaleWidth) / (Math.PI * (side - width));
    // Ticks that would overlap make a plain ring, as on a device.
    if (type === ProgressType.ScaleRing && tick * scaleCount < 360) {
      svg.style.mask = `repeating-conic-gradient(#000 0 ${tick}deg,#0000 0 ${360 / scaleCount}deg)`;
    } else svg.style.strokeLinecap = 'round';
    return [svg];
  }

  override paintContent(element: HTMLElement): void {
    const { box, props } = this;
    const { type, details } = inEffect(this);
    const { value: done, total } = this.configuration;
    const loading = type === ProgressType.Ring && details.status === ProgressStatus.LOADING;
    // The parts stay while only the value changes, so that it can glide.
    const shape = JSON.stringify([type, details, box.width, box.height, box.rtl]);
    if (shape !== this.drawn) {
      // An app's own content may be beside them.
      for (const part of this.parts) part.remove();
      this.parts =
        type === ProgressType.Linear || type === ProgressType.Capsule
          ? this.bar(details)
          : this.ring(details);
      element.prepend(...this.parts);
    }
    this.drawn = shape;
    element.style.padding = cssInsets(box.padding);
    element.style.setProperty('--share', String(loading ? 0.25 : done / total));
    setAttribute(
      element,
      'data-look',
      `${ProgressType[type]}${loading ? ' loading' : ''}${details.enableSmoothEffect ? ' smooth' : ''}`.toLowerCase(),
    );
    setAttribute(element, 'aria-valuemax', total);
    setAttribute(element, 'aria-valuenow', loading ? undefined : done);
    setAttribute(element, 'title', props.accessibilityText ? undefined : 'Progress');
    const [main, label] = this.parts as [Element, Element?];
    if (label)
      label.textContent =
        details.content ?? (details.showDefaultPercentage ? `${Math.round((done / total) * 100)}%` : '');
    const radius = Math.min(box.inner(X), box.inner(Y)) / 2;
    const bulge = radius * ((2 * done) / total - 1);
    const moon = `M0,${-radius}A${radius},${radius} 0 0 0 0,${radius}A${Math.abs(bulge)},${radius} 0 0 ${bulge > 0 ? 0 : 1} 0,${-radius}`;
    main.querySelector('path')?.setAttribute('d', moon);
  }
}

const CSS = `
.ark-progress{--done:${theme.brand};--track:${theme.track};display:grid;place-items:center;grid-template:100%/100%}
.ark-progress[data-look~=capsule]{--done:${BRAND_TINT};--track:#0000}
.ark-progress>*{grid-area:1/1}
.ark-progress>div{inline-size:100%;background:var(--track);overflow:clip}
.ark-progress>div>div{block-size:100%;inline-size:calc(var(--share)*100%);background:var(--done)}
.ark-progress[data-look~=linear]>div>div{border-radius:inherit}
.ark-progress span{${TEXT_RESET}font-size:12px;color:${theme.text};white-space:pre}
.ark-progress svg{width:100%;height:100%}
.ark-progress circle+circle{stroke-dasharray:var(--share) 2;opacity:calc(var(--share)*1000)}
@media(prefers-reduced-motion:no-preference){
.ark-progress[data-look~=smooth] :is(div,circle){transition:inline-size .3s,stroke-dasharray .3s}
.ark-progress[data-look~=loading] svg{animation:ark-turn 1.2s linear infinite}}
@keyframes ark-turn{to{rotate:360deg}}`;

export interface ProgressAttribute extends ComponentMethods<typeof attributes, ProgressAttribute> {}

/** Shows how much of a task is done. */
export const Progress = defineComponent<(progress: Reactive<OptionsOf<typeof options>>) => ProgressAttribute>(
  {
    name: 'Progress',
    options,
    attributes,
    layout: progressLayout,
    node: ProgressNode,
    role: 'progressbar',
    css: CSS,
  },
);
