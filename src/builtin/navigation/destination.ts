import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import type { Constraint } from '../../layout/constraint.ts';
import { attribute, CONTENT, event, takingFunction, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import type { ArkNode, EventName } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import { Color } from '../../values/color.ts';
import { callback, converted, enumOf, partOfEnum } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';
import { buildLate } from '../shared/inner-nodes.ts';
import { barAttributes, NavigationTitleMode } from './attributes.ts';
import { BARS_CSS } from './bars.ts';
import type { NavPathInfo, NavPathStack } from './path-stack.ts';
import { ScaffoldNode } from './scaffold-node.ts';
import { Scaffold } from './scaffold.ts';
import { destinationMoverFor, type DestinationDelegate } from './transitions.ts';

export enum NavDestinationMode {
  STANDARD = 0,
  DIALOG = 1,
}

export enum NavigationSystemTransitionType {
  DEFAULT = 0,
  NONE = 1,
  TITLE = 2,
  CONTENT = 3,
  FADE = 4,
  EXPLODE = 5,
  SLIDE_RIGHT = 6,
  SLIDE_BOTTOM = 7,
}

export interface NavDestinationContext {
  readonly pathInfo: NavPathInfo;
  readonly pathStack: NavPathStack;
  readonly navDestinationId: string;
  readonly mode: NavDestinationMode;
  /** @unsupported */
  getConfigInRouteMap(): undefined;
}

const attributes = {
  ...barAttributes,
  /** A DIALOG is see-through, and leaves the destination under it on show. */
  mode: attribute(enumOf(NavDestinationMode), NavDestinationMode.STANDARD, CONTENT),
  /** How it comes and goes. */
  systemTransition: attribute(
    partOfEnum('NavigationSystemTransitionType', NavigationSystemTransitionType, {
      TITLE: 'DEFAULT',
      CONTENT: 'DEFAULT',
      EXPLODE: 'FADE',
    }),
    NavigationSystemTransitionType.DEFAULT,
  ),
  /** Gives the app's own animations for its coming or going, in place of `systemTransition`. */
  customTransition: takingFunction(
    attribute(converted(callback<DestinationDelegate>, destinationMoverFor), UNSET),
  ),
  /** Gives its entry and stack, before its content is built. */
  onReady: event<(context: NavDestinationContext) => void>(),
  /** It is about to join the Navigation. */
  onWillAppear: event<() => void>(),
  /** It is about to come into view. */
  onWillShow: event<() => void>(),
  /** It has come into view. */
  onShown: event<(reason: number) => void>(),
  /** It has become the top of the stack. */
  onActive: event<(reason: number) => void>(),
  /** It is about to go out of view. */
  onWillHide: event<() => void>(),
  /** It is no longer the top of the stack. */
  onInactive: event<(reason: number) => void>(),
  /** It has gone out of view. */
  onHidden: event<(reason: number) => void>(),
  /** It is about to be removed. */
  onWillDisappear: event<() => void>(),
  /** The user went back. Return true to stay. */
  onBackPressed: event<() => boolean>(),
  /** The destination above was popped with a result. */
  onResult: event<(result: never) => void>(),
  /** A singleton launch brought it back to the top. */
  onNewParam: event<(param: never) => void>(),
};

export type DestinationEvent = EventName<typeof attributes>;

export class DestinationNode extends ScaffoldNode<PropsOf<typeof attributes>> implements LayoutAlgorithm {
  readonly isDestination = true;
  /** Set while a Navigation shows it. */
  page:
    | (ArkNode & { readonly hasBack: boolean; readonly loan?: { readonly node?: ArkNode }; goBack(): void })
    | undefined;
  readonly scaffold: Scaffold = new Scaffold(this, this, {
    titleMode: () => NavigationTitleMode.Mini,
    hasBack: () => this.page?.hasBack ?? false,
    goBack: () => this.page?.goBack(),
  });
  private build: (() => void) | undefined;
  private isBuilt = false;

  measure(box: Box, own: Constraint): void {
    // One that is in no Navigation, such as the root of a page, is built when it is laid out.
    this.ensureBuilt();
    this.scaffold.measure(box, own);
  }

  place(box: Box): void {
    this.scaffold.place(box);
  }

  /** One that a NavRouter lends is placed by the page that shows it. */
  override get parentNode(): ArkNode | null {
    return this.page?.loan?.node === this ? this.page : super.parentNode;
  }

  get isDialog(): boolean {
    return this.props.mode === NavDestinationMode.DIALOG;
  }

  /** The content waits for `onReady`. */
  override buildChildren(build: () => void): void {
    this.build = build;
  }

  ensureBuilt(): void {
    if (this.isBuilt || !this.build) return;
    this.isBuilt = true;
    buildLate(this.scaffold.content, this.build);
  }

  /** Ends the content, which is built afresh when it is next shown. */
  unbuild(): void {
    if (this.isBuilt) this.scaffold.content.disposeChildren();
    this.isBuilt = false;
  }

  override paintContent(element: HTMLElement): void {
    element.toggleAttribute('data-dialog', this.isDialog);
  }
}

export interface NavDestinationAttribute extends ComponentMethods<
  typeof attributes,
  NavDestinationAttribute
> {}

/** A page of a Navigation, with a title bar and a back button. */
export const NavDestination = defineComponent<(children?: Children) => NavDestinationAttribute>({
  name: 'NavDestination',
  attributes,
  initials: {
    backgroundColor: (node: DestinationNode) => (node.isDialog ? Color.Transparent : theme.surface),
  },
  node: DestinationNode,
  children: true,
  css: `${BARS_CSS}.ark-nav-destination:not([data-dialog]){background-color:${theme.surface}}`,
});
