// Turns a page's requests for input into the browser's own events.
import type { CDPSession, KeyInput, Page } from 'puppeteer-core';
import type { HostCalls } from '../../platform/testing/host.ts';
import type { Screen } from '../browser.ts';

export type Answers<Names extends keyof HostCalls> = {
  [Name in Names]: (
    ...args: Parameters<HostCalls[Name]>
  ) => ReturnType<HostCalls[Name]> | Promise<ReturnType<HostCalls[Name]>>;
};

const TOUCH_TYPES = { start: 'touchStart', move: 'touchMove', end: 'touchEnd' } as const;

export function inputOf(
  page: Page,
  session: CDPSession,
  screen: Screen,
): Answers<'touch' | 'mouse' | 'wheel' | 'key' | 'insertText' | 'rotate'> {
  let strokeEnd = 0;
  return {
    async touch(phase, fingers, ago) {
      if (phase === 'start') strokeEnd = Date.now();
      await session.send('Input.dispatchTouchEvent', {
        type: TOUCH_TYPES[phase],
        // A wider finger would be drawn to whatever can be clicked nearby.
        touchPoints: fingers.map((finger, id) => ({ ...finger, id, radiusX: 0.1, radiusY: 0.1 })),
        timestamp: (strokeEnd - ago) / 1000,
      });
    },
    mouse: (phase, { x, y }, button, clickCount) =>
      phase === 'move' ? page.mouse.move(x, y) : page.mouse[phase]({ button, clickCount }),
    async wheel({ x, y }, deltaX, deltaY) {
      await page.mouse.move(x, y);
      await page.mouse.wheel({ deltaX, deltaY });
    },
    key: (phase, code) => page.keyboard[phase](code as KeyInput),
    insertText: (text) => page.keyboard.sendCharacter(text),
    rotate(sideways) {
      const [width, height] = sideways ? [screen.height, screen.width] : [screen.width, screen.height];
      return page.setViewport({ width, height, deviceScaleFactor: screen.density });
    },
  };
}
