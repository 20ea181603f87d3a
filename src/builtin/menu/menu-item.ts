import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { measureOverlapping, placeAligned } from '../../layout/stack.ts';
import { attribute, CONTENT, event, MEASURE, storedAs, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { builderAttribute, SlotNode } from '../../node/slot.ts';
import { theme } from '../../node/stylesheet.ts';
import { layOutText } from '../../text/paragraph.ts';
import { TEXT_RESET, writeRunStyle, type RunStyle } from '../../text/style.ts';
import { parseColor } from '../../values/color.ts';
import { Alignment } from '../../values/enums/layout.ts';
import { parseBoolean, parseText } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { either } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { addIcon, ICON_BUTTON_CSS, type Icon } from '../shared/icon-button.ts';
import { addElement } from '../shared/inner-elements.ts';
import { parseFont } from '../text/font-attributes.ts';
import { MenuNode } from './menu.ts';
import { padByDefault } from './rows.ts';
import { Submenu } from './submenu.ts';

const options = {
  /** Its text. */
  content: attribute(parseText, '', MEASURE),
  /** A picture before the text. */
  startIcon: attribute(parsePicture, UNSET, MEASURE),
  /** Text at the end, such as a shortcut. */
  labelInfo: attribute(parseText, '', MEASURE),
  /** A picture at the end. */
  endIcon: attribute(parsePicture, UNSET, MEASURE),
  /** Builds its submenu. */
  builder: builderAttribute,
  /** Builds content in place of the text and pictures. It is what `MenuItem(builder)` gives. */
  custom: builderAttribute,
};

const attributes = {
  /** Whether it is chosen. A click turns it over. It takes `$$`. */
  selected: attribute(parseBoolean, false, CONTENT),
  /** What marks it while it is selected: a tick for true, or a picture. */
  selectIcon: attribute(either(parseBoolean, parsePicture), false, MEASURE),
  /** The text's font, in place of the Menu's. */
  contentFont: attribute(parseFont, UNSET, MEASURE),
  /** The text's colour, in place of the Menu's. */
  contentFontColor: attribute(parseColor, UNSET, CONTENT),
  /** The font of `labelInfo`. */
  labelFont: attribute(parseFont, UNSET, MEASURE),
  /** The colour of `labelInfo`. */
  labelFontColor: attribute(parseColor, UNSET, CONTENT),
  /** Builds its submenu. */
  subMenuBuilder: storedAs('builder', builderAttribute),
  /** The user has turned `selected` over. */
  onChange: event<(selected: boolean) => void>(),
};

const [ICON, GAP, LEAST_WIDTH, LEAST_HEIGHT] = [24, 8, 144, 48];
const TICK: Icon = { path: 'M4 12.5l5.5 5.5L20 7' };
const ARROW: Icon = { path: 'M9 6l6 6-6 6' };

type Part = { readonly name: string } & (
  { readonly icon: Icon } | { readonly text: string; readonly style: RunStyle }
);

class MenuItemNode extends ArkNode<PropsOf<typeof options & typeof attributes>> implements LayoutAlgorithm {
  private slot: SlotNode | undefined;
  private line: HTMLElement | undefined;
  private parts: Part[] = [];
  private drawn = '';

  override get isNativeControl(): boolean {
    return true;
  }

  protected override propChanged(name: string): void {
    if (name === 'custom') (this.slot ??= new SlotNode(this)).show(this.props.custom);
    if (name === 'builder' || name.endsWith('FontColor')) this.box.invalidate();
  }

  /** Each of an item's own values outranks the Menu's. */
  private styleOf(font: RunStyle | undefined, fontColor: RunStyle['fontColor']): RunStyle {
    let menu = this.parentNode;
    while (menu && !(menu instanceof MenuNode)) menu = menu.parentNode;
    const shared = (menu as MenuNode | null)?.props;
    return {
      fontSize: font?.fontSize ?? shared?.font?.fontSize ?? shared?.fontSize,
      fontWeight: font?.fontWeight ?? shared?.font?.fontWeight,
      fontFamily: font?.fontFamily ?? shared?.font?.fontFamily,
      fontStyle: font?.fontStyle ?? shared?.font?.fontStyle,
      fontColor: fontColor ?? shared?.fontColor,
    };
  }

  private listParts(): Part[] {
    const { props } = this;
    const { selectIcon, startIcon, content = '', labelInfo, endIcon, builder } = props;
    const parts: (Part | false | '' | undefined)[] = [
      selectIcon && { name: 'mark', icon: selectIcon === true ? TICK : selectIcon },
      startIcon && { name: 'start', icon: startIcon },
      { name: 'content', text: content, style: this.styleOf(props.contentFont, props.contentFontColor) },
      labelInfo && {
        name: 'label',
        text: labelInfo,
        style: this.styleOf(props.labelFont, props.labelFontColor),
      },
      endIcon ? { name: 'end', icon: endIcon } : builder && { name: 'arrow', icon: ARROW },
    ];
    return parts.filter((part): part is Part => Boolean(part));
  }

  measure(box: Box, own: Constraint): void {
    this.parts = [];
    if (box.visibleChildren().length > 0) return measureOverlapping(box, own);
    padByDefault(box, { top: 0, right: 12, bottom: 0, left: 12 });
    box.shown = [];
    this.parts = this.listParts();
    let [width, height] = [insetSum(box.frame, X) - GAP, 0];
    for (const part of this.parts) {
      const size =
        'icon' in part ? { width: ICON, height: ICON } : layOutText(part.text, part.style, Infinity);
      width += Math.ceil(size.width) + GAP;
      height = Math.max(height, size.height);
    }
    box.setSize(
      hug(own[X], Math.max(LEAST_WIDTH, width)),
      hug(own[Y], Math.max(LEAST_HEIGHT, height + 2 * GAP) + insetSum(box.frame, Y)),
    );
  }

  place(box: Box): void {
    for (const child of box.shown) placeAligned(box, child, box.props.align ?? Alignment.Start, 0);
  }

  override createElement(): HTMLElement {
    const element = Object.assign(document.createElement('button'), { type: 'button' });
    this.line = addElement(element, 'span', 'menu-line');
    new Submenu(this, element);
    element.addEventListener('click', () => {
      if (this.props.builder || !this.isEnabled) return;
      const selected = !this.props.selected;
      this.commit('selected', selected);
      this.emit('onChange', selected);
    });
    return element;
  }

  override paintContent(element: HTMLElement): void {
    const { box, parts, props } = this;
    const line = this.line as HTMLElement;
    element.dir = box.rtl ? 'rtl' : 'ltr';
    element.role = props.selectIcon ? 'menuitemcheckbox' : 'menuitem';
    setAttribute(element, 'aria-checked', props.selectIcon ? props.selected === true : undefined);
    setAttribute(element, 'aria-haspopup', props.builder && 'menu');
    setAttribute(element, 'aria-expanded', props.builder && (element.ariaExpanded ?? false));
    line.style.inset = cssInsets(box.padding);
    const drawn = JSON.stringify(parts);
    if (drawn === this.drawn) return;
    this.drawn = drawn;
    line.replaceChildren();
    for (const part of parts) {
      const holder = addElement(line, 'span', `menu-${part.name}`);
      if ('icon' in part) addIcon(holder, part.icon);
      else {
        holder.textContent = part.text;
        writeRunStyle(holder.style, part.style);
      }
    }
  }
}

const CSS = `${ICON_BUTTON_CSS}
.ark-menu-item{appearance:none;background-color:#0000;border-radius:16px;${TEXT_RESET}color:${theme.text};text-align:start;cursor:pointer;user-select:none}
.ark-menu-item.ark:focus-visible{outline-offset:-2px}
.ark-menu-item:enabled:is(:hover,:active,[aria-expanded=true])::after{content:'';position:absolute;inset:0;border-radius:inherit;background:#8882;pointer-events:none}
.ark-menu-item:disabled{cursor:default}
.ark-menu-item:disabled>*{opacity:.4}
.ark-menu-line{position:absolute;display:flex;align-items:center;gap:${GAP}px;white-space:pre;pointer-events:none}
.ark-menu-line .ark-icon{display:block}
.ark-menu-content,.ark-menu-label{overflow:hidden;text-overflow:ellipsis}
.ark-menu-content{flex:auto}
.ark-menu-label,.ark-menu-arrow{color:${theme.hint}}
.ark-menu-arrow:dir(rtl){scale:-1 1}
[aria-checked=false]>*>.ark-menu-mark{visibility:hidden}`;

export interface MenuItemOptions extends Omit<OptionsOf<typeof options>, 'custom'> {}

export interface MenuItemAttribute extends ComponentMethods<typeof attributes, MenuItemAttribute> {}

/** One choice in a Menu: text and pictures, or what a builder makes. */
export const MenuItem = defineComponent<Container<MenuItemOptions, MenuItemAttribute>>({
  name: 'MenuItem',
  options,
  primary: 'custom',
  attributes,
  initials: {
    borderRadius: 16,
    padding: (node: ArkNode) => (node.children.length > 0 ? 0 : { left: 12, right: 12 }),
  },
  node: MenuItemNode,
  children: true,
  selectedBy: 'selected',
  role: 'menuitem',
  css: CSS,
});
