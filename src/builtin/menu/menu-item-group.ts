import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import type { Constraint } from '../../layout/constraint.ts';
import { attribute, MEASURE, takingFunction, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { parseBuilder, SlotNode } from '../../node/slot.ts';
import { FontWeight } from '../../values/enums/text.ts';
import { parseText } from '../../values/parse.ts';
import { either } from '../../values/takes.ts';
import type { CommonMethod } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { Text } from '../text/text.ts';
import { measureRows, placeRows } from './rows.ts';

const textOrBuilder = takingFunction(attribute(either(parseBuilder, parseText), UNSET, MEASURE));

const options = {
  /** Text or a builder, above the items. */
  header: textOrBuilder,
  /** Text or a builder, below the items. */
  footer: textOrBuilder,
};

class MenuItemGroupNode extends ArkNode<PropsOf<typeof options>> implements LayoutAlgorithm {
  private readonly slots: { header?: SlotNode; footer?: SlotNode } = {};

  protected override propChanged(name: string): void {
    if (name !== 'header' && name !== 'footer') return;
    const given = this.props[name];
    const slot = (this.slots[name] ??= new SlotNode(this));
    if (typeof given !== 'string') return slot.show(given);
    slot.show(() => {
      const text = Text(given).padding(12);
      if (name === 'header') text.fontSize(18).fontWeight(FontWeight.Bold);
      else text.fontSize(14).opacity(0.75);
    });
  }

  measure(box: Box, own: Constraint): void {
    const [header, footer] = [this.slots.header?.box, this.slots.footer?.box];
    const items = box.visibleChildren().filter((child) => child !== header && child !== footer);
    measureRows(
      box,
      own,
      [header, ...items, footer].filter((row) => row !== undefined),
    );
  }

  place(box: Box): void {
    placeRows(box);
  }

  override paintContent(element: HTMLElement): void {
    const { header } = this.props;
    setAttribute(element, 'aria-description', typeof header === 'string' ? header : undefined);
  }
}

export interface MenuItemGroupAttribute extends CommonMethod<MenuItemGroupAttribute> {}

/** MenuItems that belong together, between lines. */
export const MenuItemGroup = defineComponent<Container<OptionsOf<typeof options>, MenuItemGroupAttribute>>({
  name: 'MenuItemGroup',
  options,
  node: MenuItemGroupNode,
  children: true,
  role: 'group',
});
