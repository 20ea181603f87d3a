import { settled } from 'ararat';
import { afterTest, frame } from './page.js';

/** Puts trusted markup in a 400-wide block at the window's top left, and waits for its layout. */
export async function markup(html, style = '') {
  const container = document.createElement('div');
  container.style.cssText = `position:absolute;left:0;top:0;width:400px;font:16px/20px sans-serif;${style}`;
  container.innerHTML = html;
  document.body.append(container);
  afterTest(() => container.remove());
  await calm();
  return container;
}

/** Resize observers report after a frame, and the layout that they ask for takes another. */
export async function calm() {
  await settled();
  await frame();
  await settled();
}

export const $ = (id) => document.getElementById(id);

/** A part inside an element's shadow root. */
export const part = (id, name = 'box') => $(id).shadowRoot.querySelector(`[part~=${name}]`);
