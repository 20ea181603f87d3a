// What a page's `pageTransition()` calls.
import { display } from '../../layout/pixels.ts';
import {
  parseScale,
  parseTranslate,
  type ScaleOptions,
  type TranslateOptions,
} from '../../node/attributes/effects.ts';
import { Curve, parseCurve, type CurveInput } from '../../style/animation/curve.ts';
import { mix } from '../../style/animation/mix.ts';
import { cssLength, type Extent } from '../../values/length.ts';
import { clamp, parseNonNegativeNumber, parseNumber } from '../../values/parse.ts';
import { message, reportError, warn } from '../../values/report.ts';
import {
  checkArguments,
  checked,
  enumOf,
  fromFields,
  keep,
  orElse,
  type InputOf,
} from '../../values/takes.ts';
import { declared, delayed, RouteType, type PageMotion } from './passage.ts';

export enum SlideEffect {
  Left = 0,
  Right = 1,
  Top = 2,
  Bottom = 3,
  START = 5,
  END = 6,
}

const parseOptions = fromFields({
  /** The change of page that it is for. None is for both. */
  type: orElse(enumOf(RouteType), RouteType.None),
  duration: orElse(parseNonNegativeNumber, 1000),
  /** Linear by default. */
  curve: keep<CurveInput>,
  delay: orElse(parseNonNegativeNumber, 0),
});

export interface PageTransitionOptions extends InputOf<typeof parseOptions> {}

type ProgressCallback = (type: RouteType, progress: number) => void;

function shiftFor(slide: SlideEffect): TranslateOptions {
  if (slide === SlideEffect.Top || slide === SlideEffect.Bottom)
    return { y: slide === SlideEffect.Top ? '-100%' : '100%' };
  const isLeft =
    slide < SlideEffect.START ? slide === SlideEffect.Left : (slide === SlideEffect.START) !== display.rtl;
  return { x: isLeft ? '-100%' : '100%' };
}

/** Each method says how the page looks when it is away. */
class PageTransition {
  protected callback: ProgressCallback | undefined;
  private readonly away: {
    slide?: SlideEffect;
    translate?: TranslateOptions;
    scale?: ScaleOptions;
    opacity?: number;
  } = {};

  constructor(
    private readonly name: string,
    private readonly enters: boolean,
    options: PageTransitionOptions | undefined,
  ) {
    const { type, duration, delay, curve } = parseOptions(options);
    const motion = (): PageMotion => {
      const [length, eased] = delayed(delay, duration, parseCurve(curve, Curve.Linear));
      return { duration: length, curve: eased, step: (...args) => this.step(...args) };
    };
    if (declared.list) declared.list.push({ enters, type, motion });
    else
      warn(
        message('page_transition', `${name} has no effect here.`, "Call it in an @Entry's pageTransition()."),
      );
  }

  /** Beyond an edge of the window. It takes the place of `translate`. */
  slide(value: SlideEffect): this {
    this.away.slide = enumOf(SlideEffect)(value);
    return this;
  }

  translate(value: TranslateOptions): this {
    checkArguments(`${this.name}.translate`, parseTranslate, [value]);
    this.away.translate = value;
    return this;
  }

  scale(value: ScaleOptions): this {
    checkArguments(`${this.name}.scale`, parseScale, [value]);
    this.away.scale = value;
    return this;
  }

  opacity(value: number): this {
    this.away.opacity = clamp(parseNumber(value) ?? 1, 0, 1);
    return this;
  }

  private step(style: CSSStyleDeclaration, progress: number, type: RouteType): void {
    const { slide, opacity = 1 } = this.away;
    const away = this.enters ? 1 - progress : progress;
    const towards = (there: number): number => 1 + (there - 1) * away;
    const translate = parseTranslate(slide === undefined ? this.away.translate : shiftFor(slide));
    const scale = parseScale(this.away.scale);
    style.opacity = String(towards(opacity));
    if (translate)
      style.translate = [translate.x, translate.y]
        .map((far) => cssLength(mix(0, far, away) as Extent))
        .join(' ');
    if (scale) {
      style.scale = `${towards(scale.x)} ${towards(scale.y)}`;
      style.transformOrigin = [scale.centerX, scale.centerY]
        .map((at) => (at === undefined ? '50%' : cssLength(at)))
        .join(' ');
    }
    try {
      this.callback?.(type, progress);
    } catch (error) {
      reportError(error, this.enters ? 'onEnter' : 'onExit', this.name);
    }
  }
}

export class PageTransitionEnterInterface extends PageTransition {
  /** Runs on each frame, with a progress from 0 to 1. */
  onEnter(callback: ProgressCallback): this {
    this.callback = callback;
    return this;
  }
}

export class PageTransitionExitInterface extends PageTransition {
  /** Runs on each frame, with a progress from 0 to 1. */
  onExit(callback: ProgressCallback): this {
    this.callback = callback;
    return this;
  }
}

/** In a page's `pageTransition()`: how it comes into view. */
export const PageTransitionEnter = checked(
  'PageTransitionEnter',
  [parseOptions],
  (options?: PageTransitionOptions) => new PageTransitionEnterInterface('PageTransitionEnter', true, options),
);

/** In a page's `pageTransition()`: how it goes out of view. */
export const PageTransitionExit = checked(
  'PageTransitionExit',
  [parseOptions],
  (options?: PageTransitionOptions) => new PageTransitionExitInterface('PageTransitionExit', false, options),
);
