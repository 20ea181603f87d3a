import type { Box } from '../../layout/box.ts';
import { ArkNode } from '../../node/node.ts';
import type { CommonMethod } from '../../view/common.ts';
import { defineComponent, type Container } from '../define.ts';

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

export interface ListItemAttribute extends CommonMethod<ListItemAttribute> {}

/** An item of a List. */
export const ListItem = defineComponent<Container<Record<string, never>, ListItemAttribute>>({
  name: 'ListItem',
  node: DeferredItemNode,
  role: 'listitem',
  children: true,
});
