// The geometry behind Path. Every curve is stored as a cubic, so that any affine map is exact.
import type { Point } from './common2d.ts';

export interface Segment {
  readonly verb: 'M' | 'L' | 'C' | 'Z';
  /** The control points, then the end. For Z, the contour's start. */
  readonly points: readonly Point[];
}

const CURVE_STEPS = 48;

export const mix = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

/** An elliptical arc as its start and a cubic for each quarter turn. Angles are radians. */
export function arc(
  centre: Point,
  radius: Point,
  start: number,
  sweep: number,
  tilt = 0,
): [Point, Segment[]] {
  const [sin, cos] = [Math.sin(tilt), Math.cos(tilt)];
  const at = (angle: number, along = 0): Point => {
    const x = radius.x * (Math.cos(angle) - along * Math.sin(angle));
    const y = radius.y * (Math.sin(angle) + along * Math.cos(angle));
    return { x: centre.x + x * cos - y * sin, y: centre.y + x * sin + y * cos };
  };
  const count = Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9);
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  const curves = Array.from({ length: count }, (_, index): Segment => {
    const from = start + index * step;
    return { verb: 'C', points: [at(from, handle), at(from + step, -handle), at(from + step)] };
  });
  return [at(start), curves];
}

/** Each contour as a line of points. */
export function flatten(segments: readonly Segment[], closed: boolean): Point[][] {
  const contours: Point[][] = [];
  for (const { verb, points } of segments) {
    const line = contours[contours.length - 1];
    if (verb === 'M') contours.push([points[0]]);
    else if (verb !== 'C') line.push(points[0]);
    else {
      const from = line[line.length - 1];
      for (let step = 1; step <= CURVE_STEPS; step++) {
        const share = step / CURVE_STEPS;
        const middle = mix(points[0], points[1], share);
        line.push(
          mix(
            mix(mix(from, points[0], share), middle, share),
            mix(middle, mix(points[1], points[2], share), share),
            share,
          ),
        );
      }
    }
  }
  return contours.filter((line) => line.length > 1).map((line) => (closed ? [...line, line[0]] : line));
}

export function edgesOf(line: readonly Point[] = []): [from: Point, to: Point, length: number][] {
  return line
    .slice(1)
    .map((to, index) => [line[index], to, Math.hypot(to.x - line[index].x, to.y - line[index].y)]);
}

export function windingAt(segments: readonly Segment[], x: number, y: number): number {
  let winding = 0;
  for (const [from, to] of flatten(segments, true).flatMap((line) => edgesOf(line))) {
    if (from.y <= y === to.y <= y) continue;
    if (mix(from, to, (y - from.y) / (to.y - from.y)).x > x) winding += Math.sign(to.y - from.y);
  }
  return winding;
}
