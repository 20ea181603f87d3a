import { density, designWidth, windowWidth } from './environment.ts';
import { message, warn } from './report.ts';

const lpxInPx = (): number => (windowWidth.value * density.value) / designWidth.value;

/** As on a device, what is no number gives undefined. */
function scaled(value: number, by: number, over: number): number {
  if (typeof value === 'number') return (value * by) / over;
  warn(
    message(
      'unit_value',
      `${JSON.stringify(value)} cannot be converted, as it is no number.`,
      'Pass a number.',
    ),
  );
  return undefined as never;
}

export const vp2px = (value: number): number => scaled(value, density.value, 1);
export const px2vp = (value: number): number => scaled(value, 1, density.value);
// The browser's zoom scales text with everything else, so an fp is a vp.
export const fp2px = (value: number): number => vp2px(value);
export const px2fp = (value: number): number => px2vp(value);
export const lpx2px = (value: number): number => scaled(value, lpxInPx(), 1);
export const px2lpx = (value: number): number => scaled(value, 1, lpxInPx());
