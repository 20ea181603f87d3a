import { trackLoad } from '../../node/frame.ts';
import { consumeClicks } from '../../node/input/pointer.ts';
import { theme } from '../../node/stylesheet.ts';
import { addElement } from './inner-elements.ts';

// Several components add these rules, in any order, so the reset must not outrank their own.
export const ICON_BUTTON_CSS = `
:where(.ark-icon-button){all:unset;box-sizing:border-box;display:flex;flex:none;align-items:center;
  justify-content:center;cursor:pointer;color:${theme.text};user-select:none}
.ark-icon-button[hidden]{display:none}
.ark-icon-button:disabled{opacity:.4;cursor:default}
.ark-icon-button:focus-visible{outline:2px solid ${theme.brand};outline-offset:-2px}
.ark-icon{width:24px;height:24px;flex:none;object-fit:contain;pointer-events:none}
svg.ark-icon{fill:none;stroke:currentColor;stroke-width:1.5;stroke-linecap:round;stroke-linejoin:round}`;

/** A picture's URL, or the outline of one of the built-in icons on a 24 by 24 grid. */
export type Icon = string | { readonly path: string };

const SVG = 'http://www.w3.org/2000/svg';

export function addIcon(parent: Element, icon: Icon): void {
  if (typeof icon === 'string') {
    const image = Object.assign(addElement(parent, 'img', 'icon'), { alt: '', src: icon });
    // A picture that cannot load leaves the button's name, and the browser reports the request.
    return void trackLoad(image.decode().catch(() => {}));
  }
  const svg = parent.appendChild(document.createElementNS(SVG, 'svg'));
  svg.setAttribute('class', 'ark-icon');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', icon.path);
}

export function addButton(parent: Element, part: string, onClick: () => void): HTMLButtonElement {
  const button = addElement(parent, 'button', part);
  button.classList.add('ark-icon-button');
  button.addEventListener('click', onClick);
  consumeClicks(button);
  return button;
}

const icons = /* @__PURE__ */ new WeakMap<Element, Icon>();

/** Makes an icon all that the button holds. */
export function setIcon(button: HTMLElement, icon: Icon): void {
  if (icons.get(button) === icon) return;
  icons.set(button, icon);
  button.replaceChildren();
  addIcon(button, icon);
}
