import { clamp } from '../../values/parse.ts';
import { warn } from '../../values/report.ts';
import { enumOf, opaque } from '../../values/takes.ts';
import { unknownCurve } from '../messages.ts';
import { interpolatingSpring, responsiveSpringMotion, springCurve, springMotion } from './spring.ts';

export enum Curve {
  Linear = 'linear',
  Ease = 'ease',
  EaseIn = 'ease-in',
  EaseOut = 'ease-out',
  EaseInOut = 'ease-in-out',
  FastOutSlowIn = 'fast-out-slow-in',
  LinearOutSlowIn = 'linear-out-slow-in',
  FastOutLinearIn = 'fast-out-linear-in',
  ExtremeDeceleration = 'extreme-deceleration',
  Sharp = 'sharp',
  Rhythm = 'rhythm',
  Smooth = 'smooth',
  Friction = 'friction',
}

export interface ICurve {
  /** The progress at a fraction of the time. */
  interpolate(fraction: number): number;
}

/** A spring that takes the time it needs, whatever duration is asked for. */
export interface TimedCurve extends ICurve {
  readonly duration?: number;
  /** When it is as good as there, and only a faint tail is left. */
  readonly logicalDuration?: number;
}

export type CurveInput = Curve | string | ICurve;

const CONTROL_POINTS: Record<`${Curve}`, [number, number, number, number]> = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  'ease-in': [0.42, 0, 1, 1],
  'ease-out': [0, 0, 0.58, 1],
  'ease-in-out': [0.42, 0, 0.58, 1],
  'fast-out-slow-in': [0.4, 0, 0.2, 1],
  'linear-out-slow-in': [0, 0, 0.2, 1],
  'fast-out-linear-in': [0.4, 0, 1, 1],
  'extreme-deceleration': [0, 0, 0, 1],
  sharp: [0.33, 0, 0.67, 1],
  rhythm: [0.7, 0, 0.2, 1],
  smooth: [0.4, 0, 0.4, 1],
  friction: [0.2, 0, 0.2, 1],
};

export const parseNamedCurve = enumOf(Curve);

export function cubicBezier(x1: number, y1: number, x2: number, y2: number): ICurve {
  const along = (a: number, b: number, t: number): number => 3 * t * (1 - t) * (a * (1 - t) + b * t) + t ** 3;
  return {
    interpolate(fraction) {
      if (!(fraction > 0 && fraction < 1)) return fraction >= 1 ? 1 : 0;
      // With both control points in 0..1, x only rises, so bisection finds t.
      let t = 0.5;
      for (let step = 0.25; step > 1e-7; step /= 2) {
        t += along(clamp(x1, 0, 1), clamp(x2, 0, 1), t) < fraction ? step : -step;
      }
      return along(y1, y2, t);
    },
  };
}

export function steps(count: number, atEnd: boolean): ICurve {
  const whole = Math.max(1, Math.floor(count) || 1);
  return {
    interpolate: (fraction) =>
      Math.min(1, (Math.floor(clamp(fraction, 0, 1) * whole) + (atEnd ? 0 : 1)) / whole),
  };
}

/** The curves that a string can call. */
const curveFunctions: Record<string, ((...args: number[]) => TimedCurve) | undefined> = {
  'cubic-bezier': cubicBezier,
  spring: springCurve,
  'interpolating-spring': interpolatingSpring,
  'spring-motion': springMotion,
  'responsive-spring-motion': responsiveSpringMotion,
};

export function parseCurve(input: CurveInput | undefined, fallback = Curve.EaseInOut): TimedCurve {
  if (typeof (input as ICurve | undefined)?.interpolate === 'function') return input as ICurve;
  const [, name, list] = /^([a-z-]+)\((.*)\)$/.exec(String(input).trim()) ?? [];
  const args = list?.split(',').map(Number.parseFloat);
  if (name === 'steps') return steps(args[0], !list.includes('start'));
  const make = Object.hasOwn(curveFunctions, name) ? curveFunctions[name] : undefined;
  if (make && args.length >= make.length && args.every(Number.isFinite)) return make(...args);
  const named = parseNamedCurve(input as Curve);
  if (!named && input != null) warn(unknownCurve(input));
  return cubicBezier(...CONTROL_POINTS[named ?? fallback]);
}

/** Takes a Curve, its name, or what the `curves` module makes. */
export const curveOrNone = opaque((input: CurveInput | undefined) =>
  input == null ? undefined : parseCurve(input),
);
