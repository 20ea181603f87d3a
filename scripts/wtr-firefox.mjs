// Runs the browser tests in Firefox, through WebDriver BiDi.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function firefoxOptions() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['firefox-esr', 'firefox'].map((command) => join(folder, command)));
  const executablePath = process.env.FIREFOX_PATH ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('No Firefox was found. Install firefox-esr, or set FIREFOX_PATH.');
  return {
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: {
      'dom.w3c_touch_events.enabled': 1,
      // A headless Firefox otherwise reports no mouse, and `@media (hover)` fails.
      'ui.primaryPointerCapabilities': 6,
      'ui.allPointerCapabilities': 6,
      'general.smoothScroll': false,
      'focusmanager.testmode': true,
      'webgl.force-enabled': true,
    },
  };
}

/** For each page, where each finger that is down was last. */
const fingers = new WeakMap();

function touch(page, { type, touchPoints }) {
  if (!fingers.has(page)) fingers.set(page, new Map());
  const down = fingers.get(page);
  const sources = [];
  const act = (id, ...actions) =>
    sources.push({ type: 'pointer', id: `finger${id}`, parameters: { pointerType: 'touch' }, actions });
  if (type === 'touchEnd') {
    // To CDP, the points of an end are those that leave, and none means all.
    for (const id of touchPoints.length > 0 ? touchPoints.map((point) => point.id) : [...down.keys()]) {
      act(id, { type: 'pointerUp', button: 0 });
      down.delete(id);
    }
  } else {
    for (const { id, x, y } of touchPoints) {
      const move = { type: 'pointerMove', x, y, duration: 0 };
      if (!down.has(id)) act(id, move, { type: 'pointerDown', button: 0 });
      else if (down.get(id) !== `${x},${y}`) act(id, move);
      down.set(id, `${x},${y}`);
    }
  }
  return sources.length > 0 ? page.mainFrame().browsingContext.performActions(sources) : undefined;
}

async function mouse(page, { type, x, y, deltaX, deltaY, button = 'left', modifiers = 0 }) {
  const keys = ['Alt', 'Control', 'Meta', 'Shift'].filter((_, bit) => modifiers & (1 << bit));
  for (const key of keys) await page.keyboard.down(key);
  await page.mouse.move(x, y);
  if (type === 'mouseWheel') await page.mouse.wheel({ deltaX, deltaY });
  else if (type === 'mousePressed') await page.mouse.down({ button });
  else if (type === 'mouseReleased') await page.mouse.up({ button });
  for (const key of keys) await page.keyboard.up(key);
}

const METHODS = {
  'Input.dispatchTouchEvent': touch,
  'Input.dispatchMouseEvent': mouse,
  'Page.captureScreenshot': async (page) => ({ data: await page.screenshot({ encoding: 'base64' }) }),
  'Emulation.setDeviceMetricsOverride': (page, { width, height, deviceScaleFactor }) =>
    page.setViewport({ width: width || 800, height: height || 600, deviceScaleFactor }),
  'Emulation.clearDeviceMetricsOverride': (page) =>
    page.setViewport({ width: 800, height: 600, deviceScaleFactor: 1 }),
};

/** Answers the tests' `cdp` command with what BiDi has for it. test/support/abilities.js lists what it lacks. */
export function bidiPlugin() {
  // CDP takes commands in the order they were sent, and tests send several without waiting.
  let last = Promise.resolve();
  return {
    name: 'bidi-command',
    async executeCommand({ command, payload, session }) {
      if (command !== 'cdp') return undefined;
      const method = METHODS[payload.method];
      if (!method) throw new Error(`Firefox has nothing for ${payload.method}.`);
      const result = last.then(() => method(session.browser.getPage(session.id), payload.params));
      last = result.catch(() => {});
      return (await result) ?? {};
    },
  };
}
