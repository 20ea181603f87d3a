// The plain elements that a component draws for itself, such as a bar's buttons.
import { Box } from '../../layout/box.ts';
import type { Rect } from './placing.ts';

export function addElement<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  className: string,
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElement(tag));
  element.className = `ark-${className}`;
  if (element instanceof HTMLButtonElement) element.type = 'button';
  return element;
}

/** `rect` is in the border box of `box`, whose element holds this one. */
export function placeElement({ style }: HTMLElement, { border }: Box, [x, y, width, height]: Rect): void {
  style.position = 'absolute';
  style.left = `${x - border.left}px`;
  style.top = `${y - border.top}px`;
  style.width = `${Math.max(0, width)}px`;
  style.height = `${Math.max(0, height)}px`;
}

/** What has the focus, through any shadow roots. */
export function focusedElement(): HTMLElement | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null;
}
