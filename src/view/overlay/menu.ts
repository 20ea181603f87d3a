import { cssRadius, parseRadius } from '../../node/attributes/border.ts';
import type { ArkNode } from '../../node/node.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import { parseColor } from '../../values/color.ts';
import { Placement } from '../../values/enums/overlay.ts';
import { parseVp } from '../../values/length.ts';
import { parseText } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { followAnchor, placeBeside } from './anchor.ts';
import { hostContent } from './content.ts';
import { html, Layer } from './layer.ts';
import type { MenuElement, MenuOptions } from './options.ts';

const STEPS: Record<string, (at: number) => number> = {
  ArrowDown: (at) => at + 1,
  ArrowUp: (at) => Math.max(at, 0) - 1,
  Home: () => 0,
  End: () => -1,
};

const CSS = `
.ark-menu{position:absolute;display:flex;flex-direction:column;width:max-content;max-width:calc(100% - 16px);max-height:80%;padding:4px;
  border-radius:20px;background:${theme.surface};box-shadow:0 4px 24px #0003;overflow:hidden auto;scrollbar-width:thin}
.ark-menu>h2{margin:0;padding:12px;font:inherit;font-size:18px;font-weight:700}
.ark-menu>.ark-action{display:flex;flex:none;align-items:center;gap:8px;min-width:120px;min-height:48px;padding:0 12px;border-radius:16px;
  color:inherit;font-weight:400;text-align:start}
.ark-menu>button>img{width:24px;height:24px;object-fit:contain}`;

function listItems(layer: Layer, items: readonly MenuElement[], title: string | undefined): void {
  const { panel } = layer;
  const buttons = items.map((item) => {
    const src = parsePicture(item.icon);
    const onclick = (): void => layer.call('a menu action', item.action);
    const properties = {
      className: 'ark-action',
      role: 'menuitem',
      disabled: item.enabled === false,
      onclick,
    };
    return html('button', properties, src && html('img', { src, alt: '' }), parseText(item.value));
  });
  Object.assign(panel, { role: 'menu', ariaLabel: title ?? null });
  panel.append(...(title ? [html('h2', { role: 'presentation' }, title)] : []), ...buttons);
  panel.addEventListener('keydown', (event) => {
    const enabled = buttons.filter((button) => !button.disabled);
    if (event.key === 'Tab') layer.close();
    if (!STEPS[event.key]) return;
    event.preventDefault();
    enabled
      .at(STEPS[event.key](enabled.indexOf(event.target as HTMLButtonElement)) % enabled.length)
      ?.focus();
  });
}

/** Opens a menu beside the node, or at a point. A click inside closes it, once it has been handled. */
export function openMenu(
  node: ArkNode,
  content: MenuElement[] | CustomBuilder,
  options: MenuOptions = {},
  closing: () => void,
  at?: DOMPointReadOnly,
): Layer {
  const layer = new Layer('Menu', node, {
    modal: false,
    mask: '#00000000',
    onWillAppear: options.aboutToAppear,
    onDidAppear: options.onAppear,
    onWillDisappear: () => [closing(), options.aboutToDisappear?.()],
    onDidDisappear: options.onDisappear,
  });
  const { panel } = layer;
  const place = (): void => {
    const anchor = at ? new DOMRect(at.x, at.y) : (node.element as HTMLElement).getBoundingClientRect();
    placeBeside(panel, anchor, options.placement ?? Placement.BottomLeft, at ? 0 : 8, [
      parseVp(options.offset?.x) ?? 0,
      parseVp(options.offset?.y) ?? 0,
    ]);
  };
  addStyles(CSS);
  panel.classList.add('ark-menu');
  panel.style.backgroundColor = parseColor(options.backgroundColor) ?? '';
  panel.style.borderRadius = cssRadius(parseRadius(options.borderRadius), false);
  if (typeof content === 'function')
    panel.append(hostContent(layer, content, () => [innerWidth - 24, innerHeight * 0.8 - 8], place).element);
  else listItems(layer, content ?? [], parseText(options.title));
  panel.addEventListener(
    'click',
    ({ target }) => (target as Element).closest('[role=menuitem],[role=button],.ark-button') && layer.close(),
  );
  layer.open({ opacity: 0, scale: 0.9 });
  followAnchor(layer, place);
  panel.focus({ preventScroll: true });
  return layer;
}
