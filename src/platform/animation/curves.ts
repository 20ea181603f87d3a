import {
  cubicBezier as bezier,
  Curve,
  parseCurve,
  parseNamedCurve,
  steps as stairs,
  type ICurve,
} from '../../style/animation/curve.ts';
import * as springs from '../../style/animation/spring.ts';
import { clamp } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';

export { Curve, type ICurve } from '../../style/animation/curve.ts';

/** Notes the call that a curve stands for, which the inspector prints. */
function spelled(curve: ICurve, spelling: string): ICurve {
  return Object.defineProperty(curve, 'spelling', { value: spelling });
}

const call = (name: string, args: readonly number[]): string =>
  `${name}(${args.map((arg) => Number(arg).toFixed(6))})`;

export function interpolatingSpring(
  velocity: number,
  mass: number,
  stiffness: number,
  damping: number,
): ICurve {
  const args = [velocity, mass, stiffness, damping] as const;
  return spelled(springs.interpolatingSpring(...args), call('interpolating-spring', args));
}

export function springCurve(velocity: number, mass: number, stiffness: number, damping: number): ICurve {
  const args = [velocity, mass, stiffness, damping] as const;
  return spelled(springs.springCurve(...args), call('spring', args));
}

export function initCurve(curve = Curve.Linear): ICurve {
  return parseCurve(curve, Curve.Linear);
}

export function stepsCurve(count: number, end: boolean): ICurve {
  return spelled(stairs(count, end), steps(count, end));
}

export function cubicBezierCurve(x1: number, y1: number, x2: number, y2: number): ICurve {
  return spelled(bezier(x1, y1, x2, y2), call('cubic-bezier', [x1, y1, x2, y2]));
}

export function customCurve(interpolate: (fraction: number) => number): ICurve {
  return { interpolate: (fraction) => interpolate(clamp(fraction, 0, 1)) };
}

/** Springs in succession always blend into each other here, over the whole of the later one. */
function checkOverlap(name: string, overlapDuration: number | undefined): void {
  if (overlapDuration) warnUnsupported(`The overlapDuration of curves.${name}`);
}

export function springMotion(response?: number, dampingFraction?: number, overlapDuration?: number): ICurve {
  checkOverlap('springMotion', overlapDuration);
  const args = [response ?? 0.55, dampingFraction ?? 0.825, 0];
  return spelled(springs.springMotion(response, dampingFraction), call('responsive-spring-motion', args));
}

export function responsiveSpringMotion(
  response?: number,
  dampingFraction?: number,
  overlapDuration?: number,
): ICurve {
  checkOverlap('responsiveSpringMotion', overlapDuration);
  const args = [response ?? 0.15, dampingFraction ?? 0.86, 0];
  return spelled(
    springs.responsiveSpringMotion(response, dampingFraction),
    call('responsive-spring-motion', args),
  );
}

// The older functions give strings.

export function init(curve = Curve.Linear): string {
  return parseNamedCurve(curve) ?? Curve.Linear;
}

export function steps(count: number, end: boolean): string {
  return `steps(${count},${end ? 'end' : 'start'})`;
}

export function cubicBezier(x1: number, y1: number, x2: number, y2: number): string {
  return `cubic-bezier(${x1},${y1},${x2},${y2})`;
}

export function spring(velocity: number, mass: number, stiffness: number, damping: number): string {
  return `spring(${velocity},${mass},${stiffness},${damping})`;
}
