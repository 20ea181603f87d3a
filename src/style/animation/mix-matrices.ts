import { mix } from './mix.ts';

/** The entries that are 0 in a transform within the plane. */
const DEPTH_ENTRIES = [2, 3, 6, 7, 8, 9, 11];

const isFlat = (matrix: readonly number[]): boolean =>
  DEPTH_ENTRIES.every((index) => Math.abs(matrix[index]) < 1e-9);

/** The angle of the x axis, and what is left of the matrix once it is turned back: scales and a skew. */
function split([a, b, , , c, d]: readonly number[]): number[] {
  const angle = Math.atan2(b, a);
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return [angle, Math.hypot(a, b), c * cos + d * sin, d * cos - c * sin];
}

/** Entry by entry, a half turn would shrink to a point on its way. So a flat matrix turns by its angle. */
export function mixMatrices(from: unknown, to: unknown, progress: number): number[] {
  const mixed = mix(from, to, progress) as number[];
  const ends = [from, to] as number[][];
  // A mirror image is reached by flattening, not by turning.
  if (!ends.every((end) => isFlat(end) && end[0] * end[5] > end[1] * end[4])) return mixed;
  const [start, end] = ends.map(split);
  if (Math.abs(end[0] - start[0]) > Math.PI) end[0] -= 2 * Math.PI * Math.sign(end[0] - start[0]);
  const [angle, width, skew, height] = mix(start, end, progress) as number[];
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return Object.assign(mixed, {
    0: width * cos,
    1: width * sin,
    4: skew * cos - height * sin,
    5: skew * sin + height * cos,
  });
}
