import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { mount, settled } from 'ararat';
import { onProblem } from 'ararat/internal';
import { isFirefox } from './abilities.js';

const cleanups = [];
let problems = [];

onProblem((problem) => problems.push(problem));

/** The warnings and errors so far, as text. A test that leaves any untaken fails. */
export function takeProblems() {
  const taken = problems.map(({ text }) => text);
  problems = [];
  return taken;
}

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  const left = takeProblems();
  if (left.length > 0) throw new Error(`Unexpected problems:\n${left.join('\n')}`);
});

/** Runs after the current test. */
export function afterTest(cleanup) {
  cleanups.push(cleanup);
}

/** Mounts a build function or a component in a page of its own, at the window's top left. */
export async function show(content, { width = 360, height = 560 } = {}) {
  const container = document.createElement('div');
  container.style.cssText = `position:fixed;left:0;top:0;width:${width}px;height:${height}px;background:#fff`;
  document.body.append(container);
  const app = mount(container, content);
  const unmount = () => {
    app.unmount();
    container.remove();
  };
  afterTest(unmount);
  await settled();
  return { container, unmount };
}

export function byId(id) {
  return document.querySelector(`[data-ark-id="${id}"]`);
}

function elementOf(target) {
  const element = typeof target === 'string' ? byId(target) : target;
  if (!element) throw new Error(`No element has the id '${target}'.`);
  return element;
}

/** `[x, y, width, height]` as painted, for an id or an element. */
export function rect(target) {
  const { x, y, width, height } = elementOf(target).getBoundingClientRect();
  return [x, y, width, height].map((length) => Math.round(length * 100) / 100 + 0);
}

export function size(target) {
  return rect(target).slice(2);
}

export function styleOf(target) {
  return getComputedStyle(elementOf(target));
}

/** The middle of an id or element. A point is passed through. */
export function centre(target) {
  if (Array.isArray(target)) return target;
  const [x, y, width, height] = rect(target);
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Waits for something that the browser does in its own time, such as the end of a scroll. */
export async function until(condition) {
  for (let frames = 0; !condition(); frames++) {
    if (frames > 600) throw new Error(`Never became true: ${condition}`);
    await frame();
  }
  await settled();
}

export const cdp = (method, params) => executeServerCommand('cdp', { method, params });

export async function click(target, button) {
  await sendMouse({ type: 'click', position: centre(target), button });
  await settled();
}

export async function hover(target) {
  await sendMouse({ type: 'move', position: centre(target) });
  await settled();
}

export async function mouse(type) {
  await sendMouse({ type });
  await settled();
}

export async function wheel(target, deltaY, deltaX = 0) {
  const [x, y] = centre(target);
  await cdp('Input.dispatchMouseEvent', { type: 'mouseWheel', x, y, deltaX, deltaY });
  await frame();
  await settled();
}

/** `type` is touchStart, touchMove, touchEnd or touchCancel; the targets are the fingers that are down. */
export async function touch(type, ...targets) {
  const touchPoints = targets.map(centre).map(([x, y], id) => ({ x, y, id }));
  // Firefox's driver aims a touch by the last layout, without bringing it up to date.
  if (isFirefox) document.elementFromPoint(0, 0);
  await cdp('Input.dispatchTouchEvent', { type, touchPoints });
  await frame();
  await settled();
}

/** BiDi has no name for the space bar, and its Enter is the keypad's. */
const KEYS = isFirefox ? { Space: ' ', Enter: '\uE006' } : {};

/** A key may have modifiers, as in `'Shift+Tab'`. */
export async function press(...keys) {
  for (const chord of keys) {
    const held = chord.split(/\+(?=.)/);
    const key = held.pop();
    for (const down of held) await sendKeys({ down });
    await sendKeys({ press: KEYS[key] ?? key });
    for (const up of held) await sendKeys({ up });
  }
  await settled();
}

export async function type(text) {
  await sendKeys({ type: text });
  await settled();
}

/** The colour on screen at each point, as `[red, green, blue]`. */
export async function pixels(...points) {
  await frame();
  const { data } = await cdp('Page.captureScreenshot', {});
  const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  const at = ([x, y]) => context.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data;
  return points.map((point) => [...at(point)].slice(0, 3));
}
