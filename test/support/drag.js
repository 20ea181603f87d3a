import { hover, mouse, touch } from './page.js';

const STEPS = 4;

/** Presses at one point, moves to another and lets go, with the `'mouse'` or by `'touch'`. */
export async function drag([fromX, fromY], [toX, toY], tool = 'mouse') {
  const byTouch = tool === 'touch';
  if (byTouch) await touch('touchStart', [fromX, fromY]);
  else await hover([fromX, fromY]).then(() => mouse('down'));
  for (let step = 1; step <= STEPS; step++) {
    const point = [fromX + ((toX - fromX) * step) / STEPS, fromY + ((toY - fromY) * step) / STEPS].map(
      Math.round,
    );
    await (byTouch ? touch('touchMove', point) : hover(point));
  }
  await (byTouch ? touch('touchEnd') : mouse('up'));
}
