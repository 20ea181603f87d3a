import { afterPaint } from '../../node/frame.ts';
import type { ArkNode } from '../../node/node.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { Placement } from '../../values/enums/overlay.ts';
import { itemsIn } from '../../view/overlay/menu-keys.ts';
import { Menu, menuAround } from '../../view/overlay/menu.ts';

/** A pointer on its way to a submenu crosses other items for less than this, in ms. */
const REST = 200;

/** Opens a MenuItem's submenu, and closes that of its neighbour. */
export class Submenu {
  private layer: Menu | undefined;
  private resting: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly item: ArkNode<{ builder?: CustomBuilder }>,
    private readonly element: HTMLElement,
  ) {
    const leave = (): void => clearTimeout(this.resting);
    item.onDispose(leave);
    element.addEventListener('pointerleave', leave);
    element.addEventListener('pointerenter', ({ pointerType }) => {
      if (pointerType === 'mouse' && menuAround(element)) this.resting = setTimeout(() => this.open(), REST);
    });
    element.addEventListener('click', ({ detail }) => this.open(detail === 0));
    element.addEventListener('keydown', (event) => {
      leave();
      if (event.key !== (item.box.rtl ? 'ArrowLeft' : 'ArrowRight') || !item.props.builder) return;
      event.preventDefault();
      this.open(true);
    });
  }

  private open(byKeyboard = false): void {
    const { item, element } = this;
    const { builder } = item.props;
    const parent = menuAround(element);
    if (parent && !parent.isOpen) return;
    if (parent?.submenu !== this.layer) parent?.submenu?.close();
    if (!builder || !item.isEnabled) return;
    if (!this.layer?.isOpen) this.layer = this.show(builder, parent);
    const { panel } = this.layer;
    if (byKeyboard) afterPaint(() => itemsIn(panel)[0]?.focus());
  }

  private show(builder: CustomBuilder, parent: Menu | undefined): Menu {
    const { item, element } = this;
    const { rtl } = item.box;
    const layer = new Menu(
      item,
      { opener: element, onWillDisappear: () => (element.ariaExpanded = 'false') },
      element,
      { placement: rtl ? Placement.LeftTop : Placement.RightTop, offset: { x: 0, y: -4 } },
    );
    parent?.adopt(layer);
    layer.panel.addEventListener('keydown', (event) => {
      if (event.key === (rtl ? 'ArrowRight' : 'ArrowLeft') && !event.defaultPrevented) layer.close();
    });
    // The focus returns to where it was when the submenu opened.
    element.focus({ preventScroll: true });
    element.ariaExpanded = 'true';
    layer.fill(builder);
    layer.show();
    return layer;
  }
}
