import type { CommonAttribute } from '../common.ts';
import type { Followed, Reactive } from '../../state/live.ts';
import type { LocalStorage } from '../../state/storage.ts';
import { nodeOf, type PropValues } from './component-node.ts';
import { attachView, createView, hidePage, showPage, useComponent } from './component.ts';
import { ifMentioned } from '../../values/strippable.ts';
import { claimBackFor } from '../history/page-claim.ts';
import { OPEN_PAGE } from '../host/page-host.ts';
import type { GeometryInfo, Layoutable, Measurable, SizeLimits, SizeResult } from '../custom-layout/types.ts';
import { uiContextOf, type UIContext } from '../ui-context.ts';

type Prop<Value> = [Extract<Value, (...args: never[]) => unknown>] extends [never]
  ? Reactive<Value>
  : Followed<Value>;

declare const NEEDS: unique symbol;

type NeededBy<Component> = Component extends { [NEEDS]?: (name: infer Name extends string) => void }
  ? Name
  : never;

/** What a parent may pass to a component: any public field, as a value, a signal or a function. */
export type Props<Component> = {
  [Key in Exclude<keyof Component, keyof View>]?: Prop<Component[Key]>;
} & { [Key in NeededBy<Component>]: Key extends keyof Component ? Prop<Component[Key]> : never };

type CreateArguments<Component> = [NeededBy<Component>] extends [never]
  ? [props?: Props<Component>, children?: () => void, storage?: LocalStorage]
  : [props: Props<Component>, children?: () => void, storage?: LocalStorage];

export type ViewClass<Component extends View = View> = new () => Component;

/**
 * The base class of a custom component. `Needed` names the props that `create` must be given, as in
 * `extends View<'label'>`: a decorator such as `@Require` cannot change a type.
 */
export abstract class View<Needed extends string = never> {
  declare readonly [NEEDS]?: (name: Needed) => void;

  constructor() {
    attachView(this);
  }

  /** Uses the component in a build. `children` goes to its `@BuilderParam`. */
  static create<Component extends View>(
    this: ViewClass<Component>,
    ...[props, children, storage]: NoInfer<CreateArguments<Component>>
  ): CommonAttribute {
    return useComponent(this, (props ?? {}) as PropValues, children, storage);
  }

  /** @internal */
  static [OPEN_PAGE](this: ViewClass): (visible: boolean) => void {
    const page: View | undefined = createView(this);
    if (page) ifMentioned('onBackPress', claimBackFor)?.(page);
    return (visible) => page && (visible ? showPage : hidePage)(page);
  }

  /** Describes the UI. It runs once; each argument that reads state is then kept up to date. */
  abstract build(): void;

  aboutToAppear?(): void;
  /** Follows `build()`, and comes before the `aboutToAppear` of the components in it. */
  onDidBuild?(): void;
  /** Called on a parent before its children. */
  aboutToDisappear?(): void;
  onPageShow?(): void;
  onPageHide?(): void;
  /** Says how the page comes and goes, by calling `PageTransitionEnter` and `PageTransitionExit`. */
  pageTransition?(): void;
  /** Return true to stay on the page. */
  onBackPress?(): boolean | void;
  /** The router has moved this page to the top, in `RouterMode.Single`, with these parameters. */
  onNewParam?(param: unknown): void;
  aboutToReuse?(params: Record<string, unknown>): void;
  aboutToRecycle?(): void;
  /** Measures the children that `build()` made, and returns the component's size. */
  onMeasureSize?(self: GeometryInfo, children: Measurable[], constraint: SizeLimits): SizeResult;
  /** Places the children that `onMeasureSize` measured. */
  onPlaceChildren?(self: GeometryInfo, children: Layoutable[], constraint: SizeLimits): void;

  getUIContext(): UIContext {
    return uiContextOf(nodeOf(this));
  }

  getUniqueId(): number {
    return nodeOf(this).id;
  }

  /** Keeps a component that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'View';
  }
}
