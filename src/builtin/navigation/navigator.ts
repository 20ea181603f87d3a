import { attribute, type PropsOf } from '../../node/attribute.ts';
import { afterPaint } from '../../node/frame.ts';
import { UNSET } from '../../node/initial.ts';
import { listen } from '../../node/listeners.ts';
import type { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import type { Owner } from '../../state/owner.ts';
import { parseBoolean, parseText } from '../../values/parse.ts';
import { enumOf, keep } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { goBack, openPage, reportRefusal } from '../../view/router/navigate.ts';
import { loadPage } from '../../view/router/stack.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';

export enum NavigationType {
  Push = 1,
  Back = 3,
  Replace = 2,
}

const options = {
  /** The router's page to go to. */
  target: attribute(parseText, ''),
  /** Whether that page is pushed, replaces this one, or is gone back to. */
  type: attribute(enumOf(NavigationType, { Push: 0 }), NavigationType.Push),
};

const attributes = {
  ...options,
  /** What the page gets from `router.getParams()`. */
  params: attribute(keep<object>, UNSET),
  /** Navigates when it becomes true, as a click does. */
  active: attribute(parseBoolean, false),
};

class NavigatorNode extends ArkNode<PropsOf<typeof attributes>> {
  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    listen(this, 'onClick', this, () => this.navigate());
  }

  protected override propChanged(name: string): void {
    // The attributes that are chained after it are not set yet.
    if (name === 'active' && this.props.active) afterPaint(() => this.disposed || this.navigate());
  }

  private navigate(): void {
    const { target, type, params } = this.props;
    if (type === NavigationType.Back) goBack(target, params);
    else if (target) {
      openPage(() => loadPage(target), params, { replace: type === NavigationType.Replace }).catch(
        (error: unknown) => reportRefusal(error, 'Navigator', this.path),
      );
    }
  }
}

export interface NavigatorAttribute extends ComponentMethods<typeof attributes, NavigatorAttribute> {}

/** Goes to another of the router's pages when it is clicked. */
export const Navigator = defineComponent<Container<OptionsOf<typeof options>, NavigatorAttribute>>({
  name: 'Navigator',
  options,
  attributes,
  node: NavigatorNode,
  children: true,
});
