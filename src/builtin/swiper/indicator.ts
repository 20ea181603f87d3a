import * as missing from '../../sdk/missing.generated.ts';
import { parseColor, type ColorInput } from '../../values/color.ts';
import {
  parseLength,
  parseNonNegativeVp,
  type Extent,
  type Length,
  type UnitLength,
} from '../../values/length.ts';
import { parseBoolean } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { converted, either, fields, plain } from '../../values/takes.ts';
import { parseFont, type Font } from '../text/font-attributes.ts';

type Distance = Length | UnitLength;
type Edge = 'left' | 'top' | 'right' | 'bottom' | 'start' | 'end';

/** What the methods were given, not yet parsed. */
interface Given extends Partial<Record<Edge, Distance>> {
  ignoreSize?: boolean;
  itemWidth?: Length;
  itemHeight?: Length;
  selectedItemWidth?: Length;
  selectedItemHeight?: Length;
  space?: Distance;
  mask?: boolean;
  color?: ColorInput;
  selectedColor?: ColorInput;
  maxDisplayCount?: number;
  font?: Font;
  selectedFont?: Font;
}

const GIVEN = /* @__PURE__ */ Symbol('given');

/** Where a Swiper's indicator stands. With no edge given, it is centred at the bottom or the end. */
export class Indicator {
  /** @internal */
  readonly [GIVEN]: Given = {};

  static dot(): DotIndicator {
    return new DotIndicator();
  }

  static digit(): DigitIndicator {
    return new DigitIndicator();
  }

  protected with(values: Given): this {
    Object.assign(this[GIVEN], values);
    return this;
  }

  left(left: Length): this {
    return this.with({ left });
  }

  top(top: Length): this {
    return this.with({ top });
  }

  right(right: Length): this {
    return this.with({ right });
  }

  /** With `ignoreSize`, the distance is to the dots and not to the room around them. */
  bottom(bottom: Distance, ignoreSize?: boolean): this {
    return this.with({ bottom, ignoreSize });
  }

  start(start: UnitLength): this {
    return this.with({ start });
  }

  end(end: UnitLength): this {
    return this.with({ end });
  }
}

export class DotIndicator extends Indicator {
  static {
    addStandIns(this.prototype, missing.DotIndicator);
  }

  itemWidth(itemWidth: Length): this {
    return this.with({ itemWidth });
  }

  itemHeight(itemHeight: Length): this {
    return this.with({ itemHeight });
  }

  selectedItemWidth(selectedItemWidth: Length): this {
    return this.with({ selectedItemWidth });
  }

  selectedItemHeight(selectedItemHeight: Length): this {
    return this.with({ selectedItemHeight });
  }

  mask(mask: boolean): this {
    return this.with({ mask });
  }

  color(color: ColorInput): this {
    return this.with({ color });
  }

  selectedColor(selectedColor: ColorInput): this {
    return this.with({ selectedColor });
  }

  /** From 6 to 9. */
  maxDisplayCount(maxDisplayCount: number): this {
    return this.with({ maxDisplayCount });
  }

  space(space: UnitLength): this {
    return this.with({ space });
  }

  /** @unsupported */
  declare indicatorIcon: (icons: unknown) => this;
}

export class DigitIndicator extends Indicator {
  fontColor(color: ColorInput): this {
    return this.with({ color });
  }

  selectedFontColor(selectedColor: ColorInput): this {
    return this.with({ selectedColor });
  }

  digitFont(font: Font): this {
    return this.with({ font });
  }

  selectedDigitFont(selectedFont: Font): this {
    return this.with({ selectedFont });
  }
}

export interface IndicatorLook {
  readonly digits: boolean;
  readonly edges: Partial<Record<Edge, Extent>>;
  readonly ignoreSize: boolean;
  readonly dot: readonly [length: number, thickness: number];
  readonly selectedDot: readonly [length: number, thickness: number];
  readonly space: number;
  readonly mask: boolean;
  readonly color?: string;
  readonly selectedColor?: string;
  readonly mostDots: number;
  readonly font: ReturnType<typeof parseFont>;
  readonly selectedFont: ReturnType<typeof parseFont>;
}

export function lookOf(given: Given, digits = false): IndicatorLook {
  const sizes = [given.itemWidth, given.itemHeight, given.selectedItemWidth, given.selectedItemHeight].map(
    (size) => parseNonNegativeVp(size) || 6,
  );
  const edges = ['left', 'top', 'right', 'bottom', 'start', 'end'] as const;
  const { maxDisplayCount = 0 } = given;
  return {
    digits,
    edges: Object.fromEntries(edges.map((edge) => [edge, parseLength(given[edge])])),
    ignoreSize: given.ignoreSize === true,
    dot: [sizes[0], sizes[1]],
    // Among round dots of one size, the selected one is drawn out.
    selectedDot: [sizes[2] * (new Set(sizes).size === 1 ? 2 : 1), sizes[3]],
    space: parseNonNegativeVp(given.space) ?? 8,
    mask: given.mask === true,
    color: parseColor(given.color),
    selectedColor: parseColor(given.selectedColor),
    mostDots: maxDisplayCount >= 6 && maxDisplayCount <= 9 ? Math.floor(maxDisplayCount) : Infinity,
    font: parseFont(given.font),
    selectedFont: parseFont(given.selectedFont),
  };
}

/** True leaves the look to `indicatorStyle`. */
export const parseIndicator = either(
  parseBoolean,
  (input: Indicator | undefined): IndicatorLook | undefined => {
    if (input instanceof Indicator) return lookOf(input[GIVEN], input instanceof DigitIndicator);
    if (input) warnUnsupported('An IndicatorComponentController as Swiper.indicator');
    return undefined;
  },
);

const place = plain<Length>;

export const parseIndicatorStyle = converted(
  fields({
    left: place,
    top: place,
    right: place,
    bottom: place,
    size: place,
    mask: parseBoolean,
    color: plain<ColorInput>,
    selectedColor: plain<ColorInput>,
  }),
  ({ size, ...style }) =>
    lookOf({
      ...style,
      itemWidth: size,
      itemHeight: size,
      selectedItemWidth: size,
      selectedItemHeight: size,
    }),
);
