import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import type { Constraint } from '../../layout/constraint.ts';
import { attribute, CONTENT, shorthand, type Effects, type PropsOf } from '../../node/attribute.ts';
import { parseRadius } from '../../node/attributes/border.ts';
import { afterPaint } from '../../node/frame.ts';
import { UNSET } from '../../node/initial.ts';
import { ArkNode, childNodes } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import { parseColor } from '../../values/color.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { like, partOfEnum, type InputOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { itemsIn, steerMenu } from '../../view/overlay/menu-keys.ts';
import { menuAround } from '../../view/overlay/menu.ts';
import { defineComponent, type Children } from '../define.ts';
import { parseDividerStyle, type DividerLook } from '../shared/divider-style.ts';
import { parseFont } from '../text/font-attributes.ts';
import { measureRows, padByDefault, placeRows } from './rows.ts';

export enum SubMenuExpandingMode {
  SIDE_EXPAND = 0,
  EMBEDDED_EXPAND = 1,
  STACK_EXPAND = 2,
}

function remeasureItems(node: ArkNode): void {
  for (const child of childNodes(node)) {
    child.box.invalidate();
    remeasureItems(child);
  }
}

const ITEMS: Effects = { changed: remeasureItems };

/* @__NO_SIDE_EFFECTS__ */
function divider(name: string): Effects {
  return {
    paint(_node: ArkNode, { style }: HTMLElement, look: DividerLook | undefined): void {
      style.setProperty(
        `--${name}-line`,
        look ? `${look.strokeWidth ?? 1}px solid ${look.color ?? theme.divider}` : '',
      );
      style.setProperty(
        `--${name}-inset`,
        look ? `${look.startMargin || 12}px ${look.endMargin || 12}px` : '',
      );
    },
  };
}

const attributes = {
  /** The font of all its items. */
  font: attribute(parseFont, UNSET, ITEMS),
  /** The older way to give the items' font size. */
  fontSize: attribute(parseNonNegativeVp, 16, ITEMS),
  /** The colour of all its items' text. */
  fontColor: attribute(parseColor, theme.text, ITEMS),
  /** The corners' radius. */
  radius: shorthand(
    like([parseRadius], (radius: InputOf<typeof parseRadius> | undefined) => ({
      borderRadius: parseRadius(radius),
    })),
  ),
  /** A line between items. */
  menuItemDivider: attribute(parseDividerStyle, UNSET, divider('item')),
  /** The line above and below a group. */
  menuItemGroupDivider: attribute(parseDividerStyle, UNSET, divider('group')),
  /** How a submenu opens. */
  subMenuExpandingMode: attribute(
    partOfEnum('SubMenuExpandingMode', SubMenuExpandingMode, {
      EMBEDDED_EXPAND: 'SIDE_EXPAND',
      STACK_EXPAND: 'SIDE_EXPAND',
    }),
    SubMenuExpandingMode.SIDE_EXPAND,
    CONTENT,
  ),
};

export class MenuNode extends ArkNode<PropsOf<typeof attributes>> implements LayoutAlgorithm {
  measure(box: Box, own: Constraint): void {
    padByDefault(box, { top: 4, right: 4, bottom: 4, left: 4 });
    measureRows(box, own, box.visibleChildren());
  }

  place(box: Box): void {
    placeRows(box);
  }

  protected override propChanged(name: string): void {
    if (name === 'borderRadius') this.invalidateContent();
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    // One that stands in the page has its keys too.
    steerMenu({ panel: element, close: () => menuAround(element)?.closeAll() }, () => itemsIn(element));
    return element;
  }

  override paintContent(element: HTMLElement): void {
    element.dir = this.box.rtl ? 'rtl' : 'ltr';
    afterPaint(() => {
      const panel = menuAround(element)?.panel;
      if (panel && this.props.borderRadius) panel.style.borderRadius = element.style.borderRadius;
    });
  }
}

// In a layer, the panel is the surface.
const CSS = `
.ark-menu:where(.ark){--item-line:0;--group-line:1px solid ${theme.divider};--item-inset:12px;--group-inset:12px;
  border-radius:20px;background-color:${theme.surface};overflow:hidden auto;scrollbar-width:thin}
.ark-panel.ark-menu:has(.ark-menu){padding:0}
.ark-panel.ark-menu .ark-menu{background-color:#0000}
.ark-menu-item+.ark-menu-item::before,.ark+.ark-menu-item-group::before,.ark-menu-item-group+.ark-menu-item::before{
  content:'';position:absolute;top:0;inset-inline:var(--group-inset);border-top:var(--group-line)}
.ark-menu-item+.ark-menu-item::before{inset-inline:var(--item-inset);border-top:var(--item-line)}`;

export interface MenuAttribute extends ComponentMethods<typeof attributes, MenuAttribute> {}

/** A list of MenuItems and MenuItemGroups, for the builder of `bindMenu` or `bindContextMenu`. */
export const Menu = defineComponent<(items?: Children) => MenuAttribute>({
  name: 'Menu',
  attributes,
  initials: { padding: 4, borderRadius: 20, backgroundColor: theme.surface },
  node: MenuNode,
  children: true,
  role: 'menu',
  css: CSS,
});
