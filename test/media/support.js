import { pixels } from '../support/page.js';

/** 32 by 16 px, and a second each of red, green and blue. */
export const clip = await (await fetch(new URL('clip.webm', import.meta.url))).blob();
export const CLIP = URL.createObjectURL(clip);

/** Each channel as 0 or 1, since video is lossy. */
export async function colors(...points) {
  return (await pixels(...points)).map((color) => color.map((level) => Math.round(level / 255)).join(''));
}

/** A decoded frame reaches the screen some time after its event. */
export async function untilColors(points, expected) {
  let seen;
  for (let tries = 0; tries < 40; tries++) {
    seen = (await colors(...points)).join(' ');
    if (seen === expected) return;
  }
  throw new Error(`Expected the colours ${expected}, and saw ${seen}.`);
}
