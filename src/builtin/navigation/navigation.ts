import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { X, type Constraint } from '../../layout/constraint.ts';
import { display } from '../../layout/pixels.ts';
import {
  attribute,
  event,
  MEASURE,
  MEASURE_ANIMATED,
  takingFunction,
  writing,
  type PropsOf,
} from '../../node/attribute.ts';
import { afterPaint } from '../../node/frame.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import type { NodeType } from '../../node/node-type.ts';
import type { ArkNode } from '../../node/node.ts';
import type { TreeNode } from '../../node/tree.ts';
import type { Reactive } from '../../state/live.ts';
import type { Disposable, Owner } from '../../state/owner.ts';
import { isOnScreen } from '../../style/animation/morph.ts';
import { parseNonNegative, toVp } from '../../values/length.ts';
import { clamp, parseBoolean } from '../../values/parse.ts';
import { callback, converted, enumOf, keep, listOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { pageWatchers } from '../../view/component/component.ts';
import { isInFullPage } from '../../view/history/claims.ts';
import { claimHistory, syncHistory } from '../../view/history/depth.ts';
import { interceptBack } from '../../view/host/back.ts';
import { goBack } from '../../view/router/navigate.ts';
import { defineComponent, type Children } from '../define.ts';
import { parseDividerStyle } from '../shared/divider-style.ts';
import { InnerNode } from '../shared/inner-nodes.ts';
import { fillRoom } from '../shared/placing.ts';
import { Splitter, SPLITTER_CSS } from '../shared/splitter.ts';
import {
  barAttributes,
  BARS,
  NavBarPosition,
  NavigationMode,
  NavigationTitleMode,
  oldToolbar,
  titleAttributes,
} from './attributes.ts';
import { BARS_CSS } from './bars.ts';
import { growsWithContent, growTo, measurePart } from './growth.ts';
import { OpenPages } from './open-pages.ts';
import { Page, Sheet } from './page.ts';
import { NavPathStack, STATE, type Entry, type StackKeeper } from './path-stack.ts';
import { navigations } from './registry.ts';
import { ScaffoldNode } from './scaffold-node.ts';
import { Scaffold } from './scaffold.ts';
import { contentMoverFor, type ContentDelegate } from './transitions.ts';

const options = {
  /** The stack of destinations. */
  pathStack: attribute(keep<NavPathStack>, UNSET),
};

const parseRange = converted(listOf(parseNonNegative), ([min, max]) => ({ min, max }));

const NAV_BAR_WIDTH = 240;

const attributes = {
  ...barAttributes,
  ...titleAttributes,
  /** A tall title bar, a short one with a back button, or Free: tall until the content scrolls. */
  titleMode: attribute(enumOf(NavigationTitleMode), NavigationTitleMode.Free, BARS),
  /** The older form of `toolbarConfiguration`: `{ items }` or a builder. */
  toolBar: oldToolbar,
  /** Builds the NavDestination for a name and its parameter. */
  navDestination: event<(name: string, param: never) => void>(),
  /** Gives the app's own animation for a change of page, in which both pages stay in view. */
  customNavContentTransition: takingFunction(
    attribute(converted(callback<ContentDelegate>, contentMoverFor), UNSET),
  ),
  /** Whether destinations cover the content or stand beside it. Auto splits from a width of 600. */
  mode: attribute(enumOf(NavigationMode), NavigationMode.Auto, MEASURE),
  /** Leaves the whole Navigation to the destinations. */
  hideNavBar: attribute(parseBoolean, false, MEASURE),
  /** The width of its own content when it is split. It takes `$$`. */
  navBarWidth: writing(
    Number,
    attribute(
      converted(parseNonNegative, (width) => width || undefined),
      NAV_BAR_WIDTH,
      MEASURE_ANIMATED,
    ),
  ),
  /** The bounds within which the user can change that width. */
  navBarWidthRange: attribute(parseRange, UNSET, MEASURE),
  /** The side that its own content is on when it is split. */
  navBarPosition: attribute(enumOf(NavBarPosition), NavBarPosition.Start, MEASURE),
  /** The room that destinations need when it is split. */
  minContentWidth: attribute(parseNonNegative, 360, MEASURE),
  /** The line between the two sides. */
  divider: attribute(parseDividerStyle, UNSET, MEASURE),
  /** Its own content came into view, or went out of it. */
  onNavBarStateChange: event<(isVisible: boolean) => void>(),
  /** It was first shown, or changed between Stack and Split. */
  onNavigationModeChange: event<(mode: NavigationMode) => void>(),
};

interface Props extends Omit<PropsOf<typeof options & typeof attributes>, 'navDestination'> {
  navDestination?: (name: string, param: unknown) => void;
}

const MOST_NAV_BAR_WIDTH = 432;
const TALLEST_SPLIT = 1.2;

export function navigationAround(node: ArkNode): NavigationNode | undefined {
  const above = node.parentNode;
  return above instanceof NavigationNode ? above : above ? navigationAround(above) : undefined;
}

export class NavigationNode extends ScaffoldNode<Props> implements LayoutAlgorithm {
  readonly navBar: Sheet = new Sheet(this, 'nav-bar');
  readonly isDestination = false;
  readonly scaffold: Scaffold = new Scaffold(this.navBar, this, {
    titleMode: () => inEffect(this).titleMode,
    hasBack: () => this.props.titleMode === NavigationTitleMode.Mini,
    goBack: () => (this.parentStack?.size() ? navigationAround(this)?.openPages.goBack() : goBack()),
  });
  readonly stage: InnerNode = new InnerNode(this, 'nav-stage', {
    measure: (box, own) => {
      const [width, height] = fillRoom(box, own);
      box.shown = this.openPages.pages.map((page) => page.box);
      const grows = growsWithContent(this, own);
      for (const page of box.shown) measurePart(page, box, width, height, grows);
      if (grows) growTo(box, own, Math.max(0, ...this.openPages.inView.map((page) => page.box.height)));
    },
  });
  readonly openPages: OpenPages = new OpenPages(this);
  stack = new NavPathStack();
  isSplit = false;
  /** Whether its stack is kept in the browser's URL. */
  hasUrls = false;
  private widths = { width: 0, min: 0, max: 0 };
  private draggedWidth: number | undefined;
  private splitter: Splitter | undefined;
  private claim: Disposable | undefined;
  private reported: { mode?: NavigationMode; navBarShown?: boolean } = {};

  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    this.navBar.box.algorithm = this.scaffold;
    this.stack[STATE].navigation = this;
    // With URLs, the browser's own move does the popping.
    const takesBack = (): boolean => (this.hasUrls ? this.openPages.refusesBack() : this.openPages.goBack());
    this.own(interceptBack(() => this.isSeen && takesBack()));
    navigations.add(this);
    pageWatchers.add(this.followPage);
    this.onDispose(() => {
      navigations.delete(this);
      pageWatchers.delete(this.followPage);
      this.release();
    });
  }

  private get isSeen(): boolean {
    // A page that is sliding out is still in sight.
    return isOnScreen(this.element);
  }

  private get keeper(): StackKeeper | undefined {
    return this.stack[STATE].keeper;
  }

  /** With URLs, one that has no content of its own has no place for it either. */
  private get hidesNavBar(): boolean {
    const isEmpty = this.keeper !== undefined && this.scaffold.content.children.length === 0;
    return this.props.hideNavBar ?? isEmpty;
  }

  /** Whether there is no going back from the first destination. */
  get startsAtDestination(): boolean {
    return this.hidesNavBar || this.keeper?.hasHome === false;
  }

  get parentStack(): NavPathStack | null {
    return navigationAround(this)?.stack ?? null;
  }

  private readonly followPage = (page: TreeNode, shown: boolean): void => {
    for (let above = this.parent; above; above = above.parent) {
      // In a destination that is out of view, it neither comes nor goes with the router's page.
      if (above instanceof Page && !navigationAround(above)?.openPages.inView.includes(above)) return;
      if (above === page) return this.openPages.setPageShown(shown);
    }
  };

  private release(): void {
    this.keeper?.detach(this);
    if (this.stack[STATE].navigation === this) this.stack[STATE].navigation = undefined;
  }

  protected override propChanged(name: string): void {
    if (name === 'navBarWidth') this.draggedWidth = undefined;
    if (name !== 'pathStack') return;
    this.release();
    this.stack = this.props.pathStack instanceof NavPathStack ? this.props.pathStack : new NavPathStack();
    this.stack[STATE].navigation = this;
    this.hasUrls = this.keeper !== undefined;
    this.keeper?.attach(this);
    this.stackChanged();
  }

  stackChanged(): void {
    this.openPages.schedule();
    this.updateHistory();
  }

  private updateHistory(): void {
    const entries = (): readonly Entry[] => this.stack[STATE].entries;
    if (this.claim) return syncHistory();
    if (!this.hasUrls && !isInFullPage(this)) return;
    this.claim = this.own(
      claimHistory({
        depth: () => (this.hasUrls ? 0 : Math.max(0, entries().length - Number(this.startsAtDestination))),
        mayRefuse: (top) =>
          (top || this.startsAtDestination) && this.openPages.hasBackHandler(entries().at(top ? -1 : 0)),
      }),
    );
  }

  private get navBarIsLeft(): boolean {
    return (this.props.navBarPosition === NavBarPosition.End) === this.box.rtl;
  }

  private get hasTwoSides(): boolean {
    return this.isSplit && !this.hidesNavBar;
  }

  private get thickness(): number {
    return this.props.divider?.strokeWidth ?? 1 / display.density;
  }

  get navBarShown(): boolean {
    return !this.hidesNavBar && !this.keeper?.isStarting && (this.isSplit || !this.openPages.isOpaque);
  }

  private chooseMode(width: number, height: number): void {
    const { mode, navBarWidth, minContentWidth } = inEffect(this);
    const range = this.props.navBarWidthRange;
    const wanted = toVp(navBarWidth, width);
    const minContent = toVp(minContentWidth, width);
    // A width with no range is fixed, unless the user has dragged it there.
    const isFixed = this.props.navBarWidth !== undefined && !range && this.draggedWidth === undefined;
    const min = isFixed ? wanted : toVp(range?.min ?? NAV_BAR_WIDTH, width);
    const most = isFixed ? wanted : toVp(range?.max ?? Math.min(width * 0.4, MOST_NAV_BAR_WIDTH), width);
    const max = Math.max(min, Math.min(most, width - minContent));
    this.widths = { min, max, width: Math.min(width, clamp(wanted, min, max)) };
    const fits = width >= (isFixed ? NAV_BAR_WIDTH : min) + minContent;
    const isWide = mode !== NavigationMode.AUTO_WITH_ASPECT_RATIO || height <= width * TALLEST_SPLIT;
    this.isSplit = mode === NavigationMode.Split || (mode !== NavigationMode.Stack && fits && isWide);
  }

  measure(box: Box, own: Constraint): void {
    const { navBar, stage, openPages } = this;
    const [width, height] = fillRoom(box, own);
    this.chooseMode(width, height);
    const side = this.hasTwoSides ? this.widths.width : 0;
    const [first] = this.stack[STATE].entries;
    for (const page of openPages.pages)
      page.setBack(page.entry !== first || !(this.isSplit || this.startsAtDestination));
    const grows = growsWithContent(this, own);
    measurePart(navBar.box, box, side || width, height, grows);
    // The stage shows the open pages, which are not among the things that its cache knows of.
    stage.box.forgetResults();
    measurePart(stage.box, box, side ? width - side - this.thickness : width, height, grows);
    if (grows) growTo(box, own, Math.max(this.navBarShown ? navBar.box.height : 0, stage.box.height));
    box.shown = openPages.pages.length > 0 ? [navBar.box, stage.box] : [navBar.box];
  }

  place(box: Box): void {
    const { left, top } = box.frame;
    const [navBar, stage] = [this.navBar.box, this.stage.box];
    navBar.moveTo(left + (this.navBarIsLeft ? 0 : box.inner(X) - navBar.width), top);
    stage.moveTo(left + (this.navBarIsLeft ? box.inner(X) - stage.width : 0), top);
  }

  override paintContent(element: HTMLElement): void {
    const { box, openPages, navBar, navBarShown, thickness, navBarIsLeft } = this;
    const passes = (sheet: Sheet): boolean => openPages.passing.includes(sheet);
    const isUsable = navBarShown && (this.isSplit || !openPages.top);
    navBar.setPresence(navBarShown || (passes(navBar) && !this.hidesNavBar), isUsable);
    for (const page of openPages.pages)
      page.setPresence(openPages.inView.includes(page) || passes(page), page === openPages.top);
    if (this.hasTwoSides) {
      this.splitter ??= new Splitter(element, (width) => {
        this.commit('navBarWidth', width);
        this.draggedWidth = width;
      });
    }
    const x = navBarIsLeft ? navBar.box.x + navBar.box.width : navBar.box.x - thickness;
    const split = { ...this.widths, x, thickness, look: this.props.divider, paneIsLeft: navBarIsLeft };
    this.splitter?.paint(box, this.hasTwoSides ? split : undefined);
    afterPaint(this.report);
  }

  private readonly report = (): void => {
    const { reported, navBarShown } = this;
    const mode = this.isSplit ? NavigationMode.Split : NavigationMode.Stack;
    if (this.disposed) return;
    this.reported = { mode, navBarShown };
    this.updateHistory();
    if (mode !== reported.mode) {
      this.emit('onNavigationModeChange', mode);
      this.guard('modeChange', () => this.stack[STATE].interception?.modeChange?.(mode));
    }
    if (navBarShown !== reported.navBarShown) this.emit('onNavBarStateChange', navBarShown);
  };
}

export interface NavigationAttribute extends ComponentMethods<typeof attributes, NavigationAttribute> {}

interface NavigationInterface {
  (children?: Children): NavigationAttribute;
  (pathStack: Reactive<NavPathStack | undefined>, children?: Children): NavigationAttribute;
}

/** A first page with a title bar, and a stack of NavDestinations over it or beside it. */
export const Navigation = defineComponent<NavigationInterface>({
  name: 'Navigation',
  options,
  primary: 'pathStack',
  attributes,
  node: NavigationNode,
  children: true,
  css: `${BARS_CSS}${SPLITTER_CSS}
.ark-navigation,.ark-nav-stage,.ark-nav-bar,.ark-nav-page{overflow:clip;isolation:isolate}
.ark.ark-nav-bar:focus-visible,.ark.ark-nav-page:focus-visible{outline:0}`,
});
