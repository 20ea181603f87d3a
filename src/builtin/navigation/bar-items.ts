import type { ArkNode } from '../../node/node.ts';
import { addButton, addIcon } from '../shared/icon-button.ts';
import { addElement } from '../shared/inner-elements.ts';
import type { BarItem } from './attributes.ts';

const MORE = { path: 'M7 7h1v1H7zM16 7h1v1h-1zM7 16h1v1H7zM16 16h1v1h-1z' };

interface ItemsLook {
  /** How many buttons fit, with the one that opens the menu of the rest. */
  readonly room: number;
  readonly labelled: boolean;
}

function addItem(node: ArkNode, parent: HTMLElement, item: BarItem, labelled: boolean): HTMLButtonElement {
  let { active } = item;
  const button = addButton(parent, 'bar-item', () => {
    if (active !== undefined) active = !active;
    paint();
    parent.closest<HTMLElement>(':popover-open')?.hidePopover();
    node.guard(`the action of '${item.label}'`, () => item.action?.());
  });
  const paint = (): void => {
    const icon = (active && item.activeIcon) || item.icon;
    button.replaceChildren();
    if (icon) addIcon(button, icon);
    if (labelled || !icon) addElement(button, 'span', 'bar-label').textContent = item.label;
    button.ariaPressed = active === undefined ? null : String(active);
  };
  paint();
  button.ariaLabel = item.label || null;
  button.disabled = !item.enabled;
  return button;
}

/** Fills `parent` with the buttons of a title bar's menu or a tool bar. */
export function paintItems(
  node: ArkNode,
  parent: HTMLElement,
  items: readonly BarItem[],
  look: ItemsLook,
): void {
  const focused = [...parent.children].findIndex((child) => child.matches(':focus'));
  const shown = items.length > look.room ? look.room - 1 : items.length;
  parent.replaceChildren();
  for (const item of items.slice(0, shown)) addItem(node, parent, item, look.labelled);
  if (shown < items.length) {
    const more = addItem(node, parent, { label: 'More', enabled: true }, true);
    if (!look.labelled) more.replaceChildren();
    addIcon(more, MORE);
    more.prepend(more.lastChild as Element);
    const menu = addElement(parent, 'div', 'bar-menu');
    menu.popover = 'auto';
    more.popoverTargetElement = menu;
    menu.addEventListener('beforetoggle', () => {
      const { top, bottom, left, right } = more.getBoundingClientRect();
      const vertical = top < innerHeight / 2 ? [bottom, undefined] : [undefined, innerHeight - top];
      const horizontal = left < innerWidth / 2 ? [undefined, left] : [innerWidth - right, undefined];
      const insets = [vertical[0], horizontal[0], vertical[1], horizontal[1]];
      menu.style.inset = insets.map((inset) => (inset === undefined ? 'auto' : `${inset}px`)).join(' ');
    });
    for (const item of items.slice(shown)) addItem(node, menu, item, true);
  }
  (parent.children[focused] as HTMLElement | undefined)?.focus();
}
