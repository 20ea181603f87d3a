import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { fill, hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { attribute, CONTENT, CONTENT_ANIMATED, css, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { parseColor } from '../../values/color.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber, parseNumber } from '../../values/parse.ts';
import { converted, enumOf, fields, listOf, orElse } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import {
  contentAttributes,
  type CommonConfiguration,
  type ContentAttributes,
  type OwnConfiguration,
} from '../shared/content-modifier.ts';
import {
  COVER,
  cssStops,
  evenly,
  glow,
  orNone,
  parsePaint,
  shadowFields,
  styled,
  type Paint,
} from './paint.ts';
import { measureRing, Ring } from './ring.ts';

export enum DataPanelType {
  Line = 0,
  Circle = 1,
}

export interface DataPanelConfiguration extends CommonConfiguration<DataPanelConfiguration> {
  readonly values: number[];
  readonly maxValue: number;
}

const COLORS = [
  ['#f7ce00', '#f99b11'],
  ['#f76223', '#f2400a'],
  ['#f772ac', '#e65392'],
  ['#a575eb', '#a12df7'],
  ['#7b79f7', '#4b48f7'],
  ['#4b8af3', '#007dff'],
  ['#73c1e6', '#4fb4e3'],
  ['#a5d61d', '#69d14f'],
  ['#a2a2b0', '#8e8e93'],
];
const LINE_HEIGHT = 8;

const options = {
  /** Up to nine amounts. */
  values: attribute(
    converted(listOf(orElse(parseNonNegativeNumber, 0)), (values) => values.slice(0, COLORS.length)),
    [],
    CONTENT_ANIMATED,
  ),
  /** What the whole track stands for. At 0 or less, it is the sum of the values. */
  max: attribute(parseNumber, 100, CONTENT_ANIMATED),
  /** A ring or a line. */
  type: attribute(enumOf(DataPanelType), DataPanelType.Circle, MEASURE),
};

const parseTrackShadow = orNone(fields({ ...shadowFields, colors: listOf(parsePaint) }));

const attributes = {
  ...(contentAttributes as ContentAttributes<DataPanelConfiguration>),
  /** Takes away the shadow that it has without a `trackShadow`. */
  closeEffect: attribute(parseBoolean, false, CONTENT),
  /** A colour or a LinearGradient for each value. */
  valueColors: attribute(listOf(parsePaint), [], CONTENT),
  /** The colour of the track. */
  trackBackgroundColor: attribute(parseColor, theme.field, css('--track')),
  /** The ring's thickness. */
  strokeWidth: attribute(parseNonNegativeVp, 24, CONTENT_ANIMATED),
  /** The values' shadow. Null takes it away. */
  trackShadow: attribute(parseTrackShadow, UNSET, CONTENT),
};

/** A value's place on the track, from 0 to 1. */
interface Segment {
  readonly from: number;
  readonly to: number;
  readonly paint: Paint;
}

class DataPanelNode extends ArkNode<PropsOf<typeof options & typeof attributes>> implements LayoutAlgorithm {
  private picture: HTMLElement | undefined;

  get configuration(): OwnConfiguration<DataPanelConfiguration> {
    const { values, max } = inEffect(this);
    return { values, maxValue: max > 0 ? max : values.reduce((sum, value) => sum + value, 0) };
  }

  measure(box: Box, own: Constraint): void {
    if (this.props.type !== DataPanelType.Line) return measureRing(box, own);
    box.setSize(fill(own[X], own[X].percentRef), hug(own[Y], LINE_HEIGHT + insetSum(box.frame, Y)));
  }

  private segments(colors: readonly (Paint | undefined)[] = []): Segment[] {
    const { values, maxValue } = this.configuration;
    let to = 0;
    const all = values.map((value, index) => {
      const from = to;
      to = Math.min(1, from + (value / maxValue || 0));
      return {
        from,
        to,
        paint: colors[index] ?? this.props.valueColors?.[index] ?? evenly(...COLORS[index]),
      };
    });
    return all.filter((segment) => segment.to > segment.from);
  }

  private bars(segments: Segment[]): HTMLElement[] {
    const bars = segments.map(({ from, to, paint }) =>
      styled(
        `position:absolute;inset-block:0;left:${from * 100}%;width:calc(${(to - from) * 100}% - ${to < 1 ? 2 : 0}px);` +
          `background:linear-gradient(90deg,${cssStops(paint, 0, 100, '%')})`,
      ),
    );
    return [styled(`${COVER}border-radius:9999px;overflow:clip`, ...bars)];
  }

  override paintContent(element: HTMLElement): void {
    const { box, props } = this;
    const isLine = props.type === DataPanelType.Line;
    const ring = new Ring(box, inEffect(this).strokeWidth);
    // Each arc's end lies over the start of the next.
    const arcs = (segments: Segment[]): HTMLElement[] =>
      segments.reverse().map(({ from, to, paint }) => {
        const sweep = (to - from) * 360;
        return ring.arc(from * 360, sweep, (start) => cssStops(paint, start, start + sweep, 'deg'));
      });
    const draw = (segments: Segment[]): HTMLElement[] => (isLine ? this.bars(segments) : arcs(segments));
    const shadow = props.trackShadow ?? (!props.closeEffect && parseTrackShadow({}));
    const picture = styled(
      (isLine ? `position:absolute;inset:${cssInsets(box.padding)};` : ring.square) +
        (box.rtl ? 'scale:-1 1' : ''),
      isLine
        ? styled(`${COVER}border-radius:9999px;background:var(--track)`)
        : ring.arc(0, 360, () => 'var(--track) 0 0'),
      ...(shadow ? [glow(shadow, draw(this.segments(shadow.colors)))] : []),
      ...draw(this.segments()),
    );
    this.picture?.remove();
    element.prepend((this.picture = picture));
    const { values, maxValue } = this.configuration;
    setAttribute(element, 'aria-valuemax', maxValue);
    setAttribute(
      element,
      'aria-valuenow',
      Math.min(
        maxValue,
        values.reduce((sum, value) => sum + value, 0),
      ),
    );
    setAttribute(element, 'aria-valuetext', `${values.join(', ')} / ${maxValue}`);
  }
}

export interface DataPanelAttribute extends ComponentMethods<typeof attributes, DataPanelAttribute> {}

/** Shows several amounts as shares of a ring or a line. */
export const DataPanel = defineComponent<(data: Reactive<OptionsOf<typeof options>>) => DataPanelAttribute>({
  name: 'DataPanel',
  options,
  attributes,
  node: DataPanelNode,
  role: 'meter',
  css: `.ark-data-panel{--track:${theme.field}}`,
});
