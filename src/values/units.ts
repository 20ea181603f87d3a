import { density, designWidth, windowWidth } from './environment.ts';

const lpxInPx = (): number => (windowWidth.value * density.value) / designWidth.value;

export const vp2px = (value: number): number => value * density.value;
export const px2vp = (value: number): number => value / density.value;
// The browser's zoom scales text with everything else, so an fp is a vp.
export const fp2px = (value: number): number => vp2px(value);
export const px2fp = (value: number): number => px2vp(value);
export const lpx2px = (value: number): number => value * lpxInPx();
export const px2lpx = (value: number): number => value / lpxInPx();
