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
export { interpolatingSpring, springCurve } from '../../style/animation/spring.ts';

export function initCurve(curve = Curve.Linear): ICurve {
  return parseCurve(curve, Curve.Linear);
}

export function stepsCurve(count: number, end: boolean): ICurve {
  return stairs(count, end);
}

export function cubicBezierCurve(x1: number, y1: number, x2: number, y2: number): ICurve {
  return bezier(x1, y1, x2, y2);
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
  return springs.springMotion(response, dampingFraction);
}

export function responsiveSpringMotion(
  response?: number,
  dampingFraction?: number,
  overlapDuration?: number,
): ICurve {
  checkOverlap('responsiveSpringMotion', overlapDuration);
  return springs.responsiveSpringMotion(response, dampingFraction);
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
