import type { Box } from '../../layout/box.ts';
import { attribute, event, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { listen } from '../../node/listeners.ts';
import type { NodeType } from '../../node/node-type.ts';
import { ArkNode, childNodes } from '../../node/node.ts';
import type { Owner } from '../../state/owner.ts';
import { parseText } from '../../values/parse.ts';
import { warn } from '../../values/report.ts';
import { enumOf, keep } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { nestedDestination, noNavigation } from './messages.ts';
import { navigationAround } from './navigation.ts';
import { destinationIn } from './page.ts';
import { NavPathInfo, STATE, type Entry } from './path-stack.ts';

export enum NavRouteMode {
  PUSH_WITH_RECREATE = 0,
  PUSH = 1,
  REPLACE = 2,
}

const options = {
  /** The destination to open, if there is none among the children. */
  name: attribute(parseText, ''),
  /** What that destination is given. */
  param: attribute(keep<unknown>, UNSET),
};

const attributes = {
  /** REPLACE takes the place of the current destination. PUSH keeps the content once it has been left. */
  mode: attribute(enumOf(NavRouteMode), NavRouteMode.PUSH_WITH_RECREATE),
  /** Its destination was opened or closed. */
  onStateChange: event<(isActivated: boolean) => void>(),
};

class NavRouterNode extends ArkNode<PropsOf<typeof options & typeof attributes>> {
  private close: (() => void) | undefined;

  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    listen(this, 'onClick', this, () => this.open());
    this.onDispose(() => this.close?.());
  }

  /** The second child is the destination, which the Navigation shows. */
  override layoutChildren(): readonly Box[] {
    return super.layoutChildren().slice(0, 1);
  }

  private open(): void {
    const navigation = navigationAround(this);
    if (!navigation) return warn(noNavigation(), this.path);
    if (this.close) return;
    const { name = '', param, mode } = this.props;
    const state = navigation.stack[STATE];
    const node = childNodes(this).at(1);
    // A browser shows an element only inside its parent, and the Navigation's pages are outside this one.
    if (node?.painting?.projection) return warn(nestedDestination(), this.path);
    const isInNavBar = navigation.navBar.contains(this.element);
    const below = isInNavBar ? [] : state.entries.slice(0, mode === NavRouteMode.REPLACE ? -1 : undefined);
    const entry: Entry = state.newEntry(new NavPathInfo(name, param));
    const returned = (): void => {
      this.close = undefined;
      if (this.disposed) return;
      if (node && mode !== NavRouteMode.PUSH) destinationIn(node)?.unbuild();
      this.emit('onStateChange', false);
    };
    navigation.openPages.loans.set(entry, { node, returned });
    this.close = () => void state.remove((other) => other === entry);
    state.set([...below, entry]);
    this.emit('onStateChange', true);
  }
}

export interface NavRouterAttribute extends ComponentMethods<typeof attributes, NavRouterAttribute> {}

/** Shows its first child. A click opens its second, a NavDestination, or the destination that it names. */
export const NavRouter = defineComponent<Container<OptionsOf<typeof options>, NavRouterAttribute>>({
  name: 'NavRouter',
  options,
  attributes,
  node: NavRouterNode,
  children: true,
});
