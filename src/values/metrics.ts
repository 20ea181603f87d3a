import * as missing from '../sdk/missing.generated.ts';
import { parseArgb, type ResourceColor } from './color.ts';
import { LengthUnit, parseLength, type UnitLength } from './length.ts';
import { AraratError, message } from './report.ts';
import { isResource, type Resource } from './resource.ts';
import { addStandIns } from './stand-ins.ts';
import { ifMentioned } from './strippable.ts';

export class LengthMetrics implements UnitLength {
  static {
    ifMentioned(missing.LengthMetrics_names, addStandIns(this.prototype, missing.LengthMetrics));
  }

  // In a device's order, which shows in JSON.
  unit: LengthUnit;
  value: number;

  constructor(value: number, unit: LengthUnit = LengthUnit.VP) {
    const known = unit in LengthUnit;
    this.unit = known ? unit : LengthUnit.VP;
    this.value = known ? value : 0;
  }

  static px(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.PX);
  }

  static vp(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.VP);
  }

  static fp(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.FP);
  }

  /** 1 stands for 100%. */
  static percent(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.PERCENT);
  }

  static lpx(value: number): LengthMetrics {
    return new LengthMetrics(value, LengthUnit.LPX);
  }

  static resource(value: Resource): LengthMetrics {
    const length = parseLength(value) ?? 0;
    return typeof length === 'number' ? LengthMetrics.vp(length) : LengthMetrics.percent(length.fraction);
  }
}

const channel = (value: number): number => Math.min(255, Math.max(0, Math.round(value) || 0));

export class ColorMetrics {
  static {
    ifMentioned(missing.ColorMetrics_static_names, addStandIns(this, missing.ColorMetrics_static));
    ifMentioned(missing.ColorMetrics_names, addStandIns(this.prototype, missing.ColorMetrics));
  }

  private constructor(
    readonly red: number,
    readonly green: number,
    readonly blue: number,
    /** 0 to 255. */
    readonly alpha: number,
  ) {}

  get color(): string {
    return `rgba(${this.red}, ${this.green}, ${this.blue}, ${this.alpha / 255})`;
  }

  static numeric(value: number): ColorMetrics {
    return ColorMetrics.resourceColor(value);
  }

  /** `alpha` runs from 0 to 1. As on a device, a half is 127. */
  static rgba(red: number, green: number, blue: number, alpha = 1): ColorMetrics {
    return new ColorMetrics(
      channel(red),
      channel(green),
      channel(blue),
      channel(Math.trunc(alpha * 255 + 1e-6)),
    );
  }

  static resourceColor(color: ResourceColor): ColorMetrics {
    const argb = parseArgb(color);
    if (argb === undefined) {
      const reason = message(
        'color_invalid',
        `${JSON.stringify(color)} is not a colour.`,
        "Use '#AARRGGBB'.",
      );
      if (isResource(color))
        throw new AraratError(
          reason,
          'ColorMetrics.resourceColor',
          180003,
          'Failed to obtain the color resource.',
        );
      throw new AraratError(reason, 'ColorMetrics.resourceColor', 401);
    }
    return new ColorMetrics((argb >> 16) & 255, (argb >> 8) & 255, argb & 255, argb >>> 24);
  }

  /** This colour with `overlay` painted over it. */
  blendColor(overlay: ColorMetrics): ColorMetrics {
    if (!(overlay instanceof ColorMetrics)) {
      const cause = 'Parameter error. The type of the input parameter is not ColorMetrics.';
      const reason = message('color_invalid', cause, 'Make one with ColorMetrics.resourceColor().');
      throw new AraratError(reason, 'ColorMetrics.blendColor', 401, cause);
    }
    const above = overlay.alpha / 255;
    const below = (this.alpha / 255) * (1 - above);
    const mix = (name: 'red' | 'green' | 'blue'): number =>
      (overlay[name] * above + this[name] * below) / (above + below);
    return ColorMetrics.rgba(mix('red'), mix('green'), mix('blue'), above + below);
  }
}
