import { FrameNode, NodeContainer, NodeController, RenderNode, settled } from 'ararat';
import { afterTest, cdp, frame, show } from '../support/page.js';

export const RED = 0xffff0000;
export const GREEN = 0xff00ff00;
export const BLUE = 0xff0000ff;

export function node(properties, ...children) {
  const made = Object.assign(new RenderNode(), properties);
  for (const child of children) made.appendChild(child);
  return made;
}

export const box = (x, y, width, height, backgroundColor, more, ...children) =>
  node({ frame: { x, y, width, height }, backgroundColor, ...more }, ...children);

export class Holder extends NodeController {
  root = new FrameNode();

  constructor(...nodes) {
    super();
    for (const child of nodes) this.root.getRenderNode().appendChild(child);
  }

  makeNode() {
    return this.root;
  }
}

export async function showNodes(...nodes) {
  const holder = new Holder(...nodes);
  const page = await show(() => NodeContainer(holder).width(200).height(200), { width: 200, height: 200 });
  return { ...page, root: holder.root };
}

/** Puts an element on a white 200 by 200 page beside the one under test. */
export function showReference(content) {
  const page = document.createElement('div');
  page.style.cssText = 'position:fixed;left:200px;top:0;width:200px;height:200px;background:#fff';
  page.append(content);
  document.body.append(page);
  afterTest(() => page.remove());
}

export function div(x, y, width, height, style, ...children) {
  const element = document.createElement('div');
  element.style.cssText = `position:absolute;box-sizing:border-box;left:${x}px;top:${y}px;width:${width}px;height:${height}px;${style}`;
  element.append(...children);
  return element;
}

export function canvas(draw) {
  const element = Object.assign(document.createElement('canvas'), { width: 200, height: 200 });
  draw(element.getContext('2d'));
  return element;
}

/** `canvas`, with each pixel the mean of 64. The browser's own curves are up to 80 away from that. */
export function exactly(draw) {
  let picture = new OffscreenCanvas(1600, 1600);
  const large = picture.getContext('2d', { willReadFrequently: true });
  large.scale(8, 8);
  draw(large);
  for (const side of [800, 400]) {
    const half = new OffscreenCanvas(side, side);
    half.getContext('2d', { willReadFrequently: true }).drawImage(picture, 0, 0, side, side);
    picture = half;
  }
  return canvas((context) => context.drawImage(picture, 0, 0, 200, 200));
}

/** How many pixels of the two pages differ by more than `slack` in a channel, and how many are not white. */
export async function compare(slack) {
  await frame();
  const { data } = await cdp('Page.captureScreenshot', { optimizeForSpeed: true });
  const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  const [ours, theirs] = [0, 200].map((x) => context.getImageData(x, 0, 200, 200).data);
  const found = { different: 0, painted: 0 };
  for (let at = 0; at < ours.length; at += 4) {
    if ([0, 1, 2].some((channel) => Math.abs(ours[at + channel] - theirs[at + channel]) > slack))
      found.different++;
    if ([0, 1, 2].some((channel) => theirs[at + channel] < 250)) found.painted++;
  }
  return found;
}

/** Calls `hear` with each result of a method, until the test ends. */
export function spy(target, name, hear) {
  const original = target[name];
  target[name] = function (...args) {
    const result = original.apply(this, args);
    hear(result, this, args);
    return result;
  };
  afterTest(() => (target[name] = original));
}

export async function loseAndRestore(gl, meanwhile) {
  const loser = gl.getExtension('WEBGL_lose_context');
  const next = (type) => new Promise((resolve) => gl.canvas.addEventListener(type, resolve, { once: true }));
  const [lost, restored] = [next('webglcontextlost'), next('webglcontextrestored')];
  loser.loseContext();
  await lost;
  meanwhile?.();
  await settled();
  await frame();
  loser.restoreContext();
  await restored;
  await frame();
  await settled();
}
