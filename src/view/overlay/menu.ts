import { cssRadius, parseRadius } from '../../node/attributes/border.ts';
import type { ArkNode } from '../../node/node.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import type { Owner } from '../../state/owner.ts';
import { parseColor } from '../../values/color.ts';
import { Placement } from '../../values/enums/overlay.ts';
import { parseVp } from '../../values/length.ts';
import { parseText } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { followAnchor, placeBeside } from './anchor.ts';
import { hostContent } from './content.ts';
import { html, Layer, type LayerOptions } from './layer.ts';
import { itemsIn, steerMenu } from './menu-keys.ts';
import type { MenuElement, MenuOptions } from './options.ts';

const CSS = `
.ark-menu:where(.ark-panel){position:absolute;display:flex;flex-direction:column;width:max-content;max-width:calc(100% - 16px);max-height:80%;padding:4px;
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
  steerMenu(layer, () => buttons.filter((button) => !button.disabled));
}

const menus = /* @__PURE__ */ new WeakMap<Element, Menu>();

/** The open menu that an element is in. */
export function menuAround(element: Element): Menu | undefined {
  return menus.get(element.closest('.ark-panel') ?? element);
}

/** A menu's layer, with its panel styled and still empty. */
export class Menu extends Layer {
  submenu: Menu | undefined;
  private above: Menu | undefined;

  constructor(
    owner: Owner | null,
    layerOptions: Omit<LayerOptions, 'modal'>,
    /** An element to stand beside, or a point to stand at. */
    private readonly anchor: Element | DOMPointReadOnly,
    private readonly settings: MenuOptions,
  ) {
    super('Menu', owner, { ...layerOptions, modal: false });
    addStyles(CSS);
    menus.set(this.panel, this);
    this.panel.classList.add('ark-menu');
    this.panel.style.backgroundColor = parseColor(settings.backgroundColor) ?? '';
    this.panel.style.borderRadius = cssRadius(parseRadius(settings.borderRadius), false);
  }

  readonly place = (): void => {
    const { anchor } = this;
    const { placement = Placement.BottomLeft, offset } = this.settings;
    const isPoint = anchor instanceof DOMPointReadOnly;
    const rect = isPoint ? new DOMRect(anchor.x, anchor.y) : anchor.getBoundingClientRect();
    placeBeside(this.panel, rect, placement, isPoint ? 0 : 8, [
      parseVp(offset?.x) ?? 0,
      parseVp(offset?.y) ?? 0,
    ]);
  };

  /** Shows a builder's content. */
  fill(builder: CustomBuilder): void {
    const { panel } = this;
    panel.append(
      hostContent(this, builder, () => [innerWidth - 24, innerHeight * 0.8 - 8], this.place).element,
    );
    steerMenu({ panel, close: () => this.closeAll() }, () => itemsIn(panel));
    this.closeOnChoice();
  }

  /** A click on an item closes it, once that has been handled. */
  closeOnChoice(): void {
    this.panel.addEventListener('click', ({ target }) => {
      const chosen = (target as Element).closest('[role^=menuitem],[role=button],.ark-button');
      if (chosen && !chosen.closest('[aria-haspopup]')) this.closeAll();
    });
  }

  adopt(submenu: Menu): void {
    this.submenu = submenu;
    submenu.above = this;
  }

  override close(): void {
    this.submenu?.close();
    super.close();
  }

  /** Closes it with the menus that led to it. */
  closeAll(): void {
    if (this.above) this.above.closeAll();
    else this.close();
  }

  show(): void {
    this.open({ opacity: 0, scale: 0.9 });
    followAnchor(this, this.place);
    this.panel.focus({ preventScroll: true });
  }
}

/** Opens a menu beside the node, or at a point. */
export function openMenu(
  node: ArkNode,
  content: MenuElement[] | CustomBuilder,
  options: MenuOptions = {},
  closing: () => void,
  at?: DOMPointReadOnly,
): Layer {
  const layerOptions = {
    mask: '#00000000',
    onWillAppear: options.aboutToAppear,
    onDidAppear: options.onAppear,
    onWillDisappear: () => [closing(), options.aboutToDisappear?.()],
    onDidDisappear: options.onDisappear,
  };
  const layer = new Menu(node, layerOptions, at ?? (node.element as HTMLElement), options);
  if (typeof content === 'function') layer.fill(content);
  else {
    listItems(layer, content ?? [], parseText(options.title));
    layer.closeOnChoice();
  }
  layer.show();
  return layer;
}
