import { attribute, event, takingFunction, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';
import { buildLate } from '../shared/inner-nodes.ts';
import { parseTabBar } from './styles.ts';

function remeasureTabs(node: ArkNode): void {
  node.parentNode?.box.invalidate();
}

const attributes = {
  /** The page's tab: a label, `{ icon, text }`, a builder, a SubTabBarStyle or a BottomTabBarStyle. */
  tabBar: takingFunction(attribute(parseTabBar, UNSET, { changed: remeasureTabs })),
  /** The page is about to be shown. */
  onWillShow: event<() => void>(),
  /** The page is about to be hidden. */
  onWillHide: event<() => void>(),
};

export class TabContentNode extends ArkNode<PropsOf<typeof attributes>> {
  private unbuilt: (() => void) | undefined;

  /** The content waits until the page is first shown. */
  override buildChildren(build: () => void): void {
    this.unbuilt = build;
  }

  ensureBuilt(): void {
    const build = this.unbuilt;
    this.unbuilt = undefined;
    if (build) buildLate(this, build);
  }
}

export interface TabContentAttribute extends ComponentMethods<typeof attributes, TabContentAttribute> {}

/** One page of a Tabs. It is built when it is first shown, and keeps its state from then on. */
export const TabContent = defineComponent<(children?: Children) => TabContentAttribute>({
  name: 'TabContent',
  attributes,
  initials: { clip: true },
  // The Tabs gives it its size.
  ignores: (attribute) => /^(width|height|size)$/.test(attribute),
  node: TabContentNode,
  children: true,
  role: 'tabpanel',
  css: '.ark-tab-content{overflow:clip;isolation:isolate}',
});
