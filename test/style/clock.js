import { renderFrame } from '../../src/node/frame.ts';
import { afterTest } from '../support/page.js';

/** Stops the frames' clock for this test. The result moves it on by some ms and renders. */
export function holdClock() {
  let now = Math.ceil(performance.now());
  performance.now = () => now;
  const advance = (ms) => {
    renderFrame();
    now += ms;
    renderFrame();
  };
  afterTest(() => {
    advance(1e6);
    delete performance.now;
  });
  return advance;
}
