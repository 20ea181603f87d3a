import type { Box } from '../../layout/box.ts';
import { attribute, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { SlotNode } from '../../node/slot.ts';
import { parseBoolean } from '../../values/parse.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container } from '../define.ts';
import { parseSwipe, Swipe } from './swipe-action.ts';

/** An item whose content is built when it is first measured, as on a device. */
export class DeferredItemNode<Own extends object = object> extends ArkNode<Own> {
  private build: (() => void) | undefined;

  override buildChildren(build: () => void): void {
    this.build = build;
  }

  override layoutChildren(): readonly Box[] {
    const { build } = this;
    this.build = undefined;
    if (build) this.box.whileMeasuring(() => super.buildChildren(build));
    return super.layoutChildren();
  }
}

const attributes = {
  /** Puts the item in the `selected` state of `stateStyles`. */
  selected: attribute(parseBoolean, false),
  /** Actions that a swipe across the item, or an arrow key, uncovers. */
  swipeAction: attribute(parseSwipe, UNSET, MEASURE),
};

class ListItemNode extends DeferredItemNode<PropsOf<typeof attributes>> {
  protected override propChanged(name: string): void {
    if (name === 'swipeAction' && !(this.box.algorithm instanceof Swipe))
      this.box.algorithm = new Swipe(this);
  }

  override layoutChildren(): readonly Box[] {
    const children = super.layoutChildren();
    return this.props.swipeAction ? children.filter((child) => !(child.host instanceof SlotNode)) : children;
  }
}

export interface ListItemAttribute extends ComponentMethods<typeof attributes, ListItemAttribute> {}

/** An item of a List. */
export const ListItem = defineComponent<Container<Record<string, never>, ListItemAttribute>>({
  name: 'ListItem',
  selectedBy: 'selected',
  attributes,
  node: ListItemNode,
  role: 'listitem',
  children: true,
});
