/**
 * What layout needs to know of the screen. Plain fields, not signals, since they are read for every
 * box; whoever changes one lays every root out afresh.
 */
export const display = {
  density: 1,
  rtl: false /** Some box reads in a direction of its own. */,
  isMixed: false,
};

/** Sums of fractions miss whole numbers by far less than this. */
export const EPSILON = 1e-3;

export function floorToPixel(length: number): number {
  return Math.trunc(length * display.density + Math.sign(length) * EPSILON) / display.density;
}

export function ceilToPixel(length: number): number {
  return Math.max(0, Math.ceil(length * display.density - EPSILON)) / display.density;
}

export function roundToPixel(length: number): number {
  return Math.round(length * display.density + EPSILON) / display.density;
}

/**
 * Rounds both edges, then subtracts. Rounding the length by itself would put three thirds of 100 px
 * at 0, 33 and 67, each 33 wide, and leave a seam.
 */
export function snappedLength(start: number, length: number): number {
  return roundToPixel(start + length) - roundToPixel(start);
}
