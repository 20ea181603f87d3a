import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { within, X, Y, type Constraint } from '../../layout/constraint.ts';
import { placeAligned } from '../../layout/stack.ts';
import { attribute, CONTENT, CONTENT_ANIMATED, takingFunction, type PropsOf } from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { parseBuilder, SlotNode } from '../../node/slot.ts';
import { theme } from '../../node/stylesheet.ts';
import { TEXT_RESET } from '../../text/style.ts';
import type { ResourceColor } from '../../values/color.ts';
import { Alignment } from '../../values/enums/layout.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseNonNegativeNumber, parseNumber } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { fields, opaque, orElse } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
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
  type LinearGradient,
  type Paint,
} from './paint.ts';
import { measureRing, Ring } from './ring.ts';

export interface GaugeConfiguration extends CommonConfiguration<GaugeConfiguration> {
  readonly value: number;
  readonly min: number;
  readonly max: number;
}

type Colors = ResourceColor | LinearGradient | readonly (readonly [ResourceColor | LinearGradient, number])[];

interface Scale {
  readonly bands: readonly { readonly paint: Paint; readonly weight: number }[];
  /** It has one plain colour, and so is filled only as far as the value. */
  readonly fills?: boolean;
}

const INVALID = '#e84026';
const MOST_BANDS = 9;
const SPACE = 8;

function parseColors(input: Colors | undefined): Scale | undefined {
  if (input === undefined || input === null) return undefined;
  if (!Array.isArray(input)) {
    const paint = parsePaint(input as ResourceColor) ?? evenly(INVALID);
    return { bands: [{ paint, weight: 1 }], fills: paint.length === 1 };
  }
  const bands = input.slice(0, MOST_BANDS).map((band) => ({
    paint: parsePaint(band?.[0]) ?? evenly(INVALID),
    weight: parseNonNegativeNumber(band?.[1]) ?? 0,
  }));
  return bands.length > 0 ? { bands: bands.filter(({ weight }) => weight > 0) } : undefined;
}

const value = attribute(parseNumber, 0, CONTENT_ANIMATED);

const options = {
  /** What it points at. Outside the range, it points at `min`. */
  value,
  /** The start of the range. */
  min: attribute(parseNumber, UNSET, CONTENT),
  /** The end of the range, which is 0 to 100 by default. */
  max: attribute(parseNumber, UNSET, CONTENT),
};

const attributes = {
  ...(contentAttributes as ContentAttributes<GaugeConfiguration>),
  /** What it points at. */
  value,
  /** Where the ring starts, in degrees clockwise from the top. */
  startAngle: attribute(parseNumber, 0, CONTENT_ANIMATED),
  /** Where the ring ends. */
  endAngle: attribute(parseNumber, 360, CONTENT_ANIMATED),
  /** A colour, a LinearGradient, or up to nine of them with their weights. Green to red by default. */
  colors: attribute(opaque(parseColors), UNSET, CONTENT),
  /** The ring's thickness. */
  strokeWidth: attribute(parseNonNegativeVp, 4, CONTENT_ANIMATED),
  /** Content for the foot of the ring, in place of `min` and `max`. Null shows neither. */
  description: takingFunction(attribute(orNone(parseBuilder), UNSET, CONTENT)),
  /** The ring's shadow. Null takes it away. */
  trackShadow: attribute(orNone(fields(shadowFields)), {}, CONTENT),
  /** The pointer's picture, and its distance from the ring's outer edge. Null takes it away. */
  indicator: attribute(
    orNone(fields({ icon: parsePicture, space: orElse(parseNonNegativeVp, SPACE) })),
    {},
    CONTENT,
  ),
};

class GaugeNode extends ArkNode<PropsOf<typeof options & typeof attributes>> implements LayoutAlgorithm {
  private picture: HTMLElement | undefined;
  private foot: SlotNode | undefined;

  get configuration(): OwnConfiguration<GaugeConfiguration> {
    const { value: given = 0, min: low = 0, max: high = 100 } = this.props;
    const [min, max] = high < low ? [0, 100] : [low, high];
    return { value: given < min || given > max ? min : given, min, max };
  }

  protected override propChanged(name: string): void {
    if (name === 'description') (this.foot ??= new SlotNode(this)).show(this.props.description || undefined);
  }

  measure(box: Box, own: Constraint): void {
    measureRing(box, own);
    const side = Math.min(box.inner(X), box.inner(Y));
    box.shown = box.visibleChildren();
    for (const child of box.shown) {
      const [width, height] =
        child === this.foot?.box ? [side * 0.444, side * 0.254] : [box.inner(X), box.inner(Y)];
      child.measure([within(width), within(height)], box);
    }
  }

  place(box: Box): void {
    for (const child of box.shown) {
      placeAligned(box, child, Alignment.Center, -Infinity);
      if (child === this.foot?.box) child.y += (Math.min(box.inner(X), box.inner(Y)) - child.height) / 2;
    }
  }

  private track(ring: Ring, from: number, sweep: number, share: number): HTMLElement[] {
    const { bands, fills }: Scale = this.props.colors ?? {
      bands: [{ paint: evenly('#64bb5c', '#f7ce00', INVALID), weight: 1 }],
    };
    const total = bands.reduce((sum, { weight }) => sum + weight, 0);
    if (total === 0) return [];
    const stops = (start: number): string =>
      bands
        .map(({ paint, weight }) =>
          cssStops(
            [...paint, [paint[paint.length - 1][0], 1]],
            start,
            (start += (sweep * weight) / total),
            'deg',
          ),
        )
        .join();
    const whole = ring.arc(from, sweep, stops);
    if (!fills) return [whole];
    whole.style.opacity = '0.2';
    return share > 0 ? [whole, ring.arc(from, sweep * share, stops)] : [whole];
  }

  private pointer({ radius }: Ring, angle: number): HTMLElement[] {
    const { indicator } = inEffect(this);
    if (!indicator) return [];
    const { icon, space } = indicator;
    const mark = icon ? Object.assign(document.createElement('img'), { src: icon, alt: '' }) : styled('');
    const size = radius / 6;
    mark.style.cssText =
      `position:absolute;left:${radius - size / 2}px;top:${space > radius ? SPACE : space}px;width:${size}px;height:${size}px;` +
      (icon ? 'object-fit:contain' : 'background:currentColor;clip-path:polygon(50% 0,85% 100%,15% 100%)');
    return [styled(`${COVER}rotate:${angle}deg;pointer-events:none`, mark)];
  }

  private limits({ radius }: Ring): HTMLElement[] {
    const { props } = this;
    if (props.description !== undefined || (props.min ?? props.max) === undefined) return [];
    const { min, max } = this.configuration;
    const ends = [min, max].map((end) => styled('', new Text(String(end))));
    const place =
      'position:absolute;inset:auto 36% 3%;display:flex;justify-content:space-between;direction:ltr';
    return [styled(`${place};font-size:${radius / 6}px`, ...ends)];
  }

  override paintContent(element: HTMLElement): void {
    const { startAngle, endAngle, strokeWidth, trackShadow } = inEffect(this);
    const { value: now, min, max } = this.configuration;
    const ring = new Ring(this.box, strokeWidth);
    const sweep = (((endAngle - startAngle) % 360) + 360) % 360 || 360;
    const share = (now - min) / (max - min) || 0;
    const track = (): HTMLElement[] => this.track(ring, startAngle, sweep, share);
    this.picture?.remove();
    this.picture = styled(
      `${ring.square}${TEXT_RESET}color:${theme.text}`,
      ...(trackShadow ? [glow(trackShadow, track())] : []),
      ...track(),
      ...this.pointer(ring, startAngle + sweep * share),
      ...this.limits(ring),
    );
    element.prepend(this.picture);
    setAttribute(element, 'aria-valuemin', min);
    setAttribute(element, 'aria-valuemax', max);
    setAttribute(element, 'aria-valuenow', now);
  }
}

export interface GaugeAttribute extends ComponentMethods<typeof attributes, GaugeAttribute> {}

/** A dial that points at a value. Its child sits in the middle. */
export const Gauge = defineComponent<Container<OptionsOf<typeof options>, GaugeAttribute>>({
  name: 'Gauge',
  options,
  attributes,
  node: GaugeNode,
  children: true,
  role: 'meter',
});
