import { Controller, controllerOption } from '../../node/controller.ts';
import { cssLength, parseLength, type Length } from '../../values/length.ts';
import { clamp } from '../../values/parse.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { checkIndexes } from '../swiper/messages.ts';
import { indexAttribute } from '../swiper/pager.ts';
import { attributes, barPosition } from './attributes.ts';
import { TAB_BAR_CSS } from './tab-bar.ts';
import { TAB_CSS } from './tab.ts';
import { TabsNode } from './tabs-node.ts';

export class TabsController extends Controller<TabsNode> {
  changeIndex(index: number): void {
    this.node?.select(index);
  }

  /** Builds pages before they are shown. */
  async preloadItems(indices: number[] | undefined): Promise<void> {
    const { node } = this;
    // It is often called while the Tabs is being built.
    await Promise.resolve();
    for (const index of checkIndexes(indices, node ?? this.node)) this.node?.pages[index].ensureBuilt();
  }

  setTabBarTranslate({ x, y, z }: { x?: Length; y?: Length; z?: Length }): void {
    const shift = [x, y, z].map((length) => cssLength(parseLength(length) ?? 0)).join(' ');
    this.node?.bar.withElement(({ style }) => (style.translate = shift));
  }

  setTabBarOpacity(opacity: number): void {
    this.node?.bar.withElement(({ style }) => (style.opacity = String(clamp(opacity, 0, 1))));
  }
}

const options = {
  /** Start puts the bar at the top, or at the start of vertical tabs. */
  barPosition,
  /** The page in view. It takes `$$`. */
  index: indexAttribute,
  /** Changes the page from code. */
  controller: controllerOption<TabsController>(),
};

export interface TabsAttribute extends ComponentMethods<typeof attributes, TabsAttribute> {}

/** Pages with a bar of tabs. Each child is a TabContent. */
export const Tabs = defineComponent<Container<OptionsOf<typeof options>, TabsAttribute>>({
  name: 'Tabs',
  options,
  attributes,
  initials: { clip: true },
  node: TabsNode,
  children: true,
  css: `.ark-tabs{overflow:clip;isolation:isolate}.ark-tabs-divider{z-index:1}${TAB_BAR_CSS}${TAB_CSS}`,
});
