import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { Y, type Constraint } from '../../layout/constraint.ts';
import type { Flow } from '../../layout/flow.ts';
import { measureLinear, placeLinear } from '../../layout/linear.ts';
import { childNodes, type ArkNode } from '../../node/node.ts';
import { FlexAlign, ItemAlign } from '../../values/enums/layout.ts';
import { Glide } from '../../style/animation/glide.ts';
import { componentOf } from '../../view/component/component-node.ts';
import type { DestinationNode } from './destination.ts';
import { InnerNode } from '../shared/inner-nodes.ts';
import { fillRoom } from '../shared/placing.ts';
import { NavigationTitleMode, SHORT_BAR, SHORT_BAR_WITH_SUBTITLE, type BarProps } from './attributes.ts';
import { TitleBar, ToolBar } from './bars.ts';
import { growsWithContent, growTo, measurePart } from './growth.ts';
import { ScaffoldNode } from './scaffold-node.ts';

export const isDestination = (node: ArkNode): boolean => node instanceof ScaffoldNode && node.isDestination;

const COLUMN: Flow = {
  main: Y,
  reverse: false,
  justify: FlexAlign.Start,
  alignItems: ItemAlign.Center,
  space: 0,
  elastic: false,
};

/** The app's children, in a column. A NavDestination among them is shown like any other, unless it waits for a push. */
class Content extends InnerNode implements LayoutAlgorithm {
  measure(box: Box, own: Constraint): void {
    measureLinear(box, own, COLUMN);
  }

  place(box: Box): void {
    placeLinear(box, COLUMN);
  }

  /** It does if the Navigation's own builder gave it an `id`, or if a page has taken it. */
  private waits(child: ArkNode): boolean {
    if (!isDestination(child)) return false;
    const isOwn = componentOf(child) === componentOf(this);
    return (child as DestinationNode).page !== undefined || (child.props.id !== undefined && isOwn);
  }

  override layoutChildren(): readonly Box[] {
    return childNodes(this)
      .filter((child) => !this.waits(child))
      .map((child) => child.box);
  }
}

interface Behaviour {
  titleMode(): NavigationTitleMode;
  hasBack(): boolean;
  goBack(): void;
}

const SHRINK_MS = 200;

/** Lays out `node` as a title bar, content and a tool bar, as the attributes of `source` say. */
export class Scaffold implements LayoutAlgorithm {
  readonly content: InnerNode;
  private readonly titleBar: TitleBar;
  private readonly toolBar: ToolBar;
  private readonly glide: Glide;
  /** Whether scrolling has made a Free title bar short, and how far it has got. */
  private isShrunk = false;
  private shrinkage = 0;

  constructor(
    private readonly node: ArkNode,
    private readonly source: ArkNode<BarProps>,
    private readonly behaviour: Behaviour,
  ) {
    this.titleBar = new TitleBar(node, source, () => source.isEnabled && behaviour.goBack());
    this.content = new Content(node, 'nav-content');
    this.toolBar = new ToolBar(node, source);
    this.glide = new Glide(node);
    this.content.withElement((element) =>
      element.addEventListener('scroll', ({ target }) => this.followScroll(target as Element), true),
    );
  }

  changed(): void {
    this.titleBar.box.invalidate();
    this.toolBar.box.invalidate();
    this.node.box.invalidate();
  }

  private followScroll({ scrollTop, scrollHeight, clientHeight }: Element): void {
    const { title } = this.source.props;
    const range = scrollHeight - clientHeight;
    const isFree = this.behaviour.titleMode() === NavigationTitleMode.Free && title?.height === undefined;
    if (!isFree || range <= 0 || !this.node.box.shown.includes(this.titleBar.box)) return;
    // Content that would fit under a short bar would scroll back to its top, and the bar would flicker.
    const shrinks = scrollTop > 0 && (this.isShrunk || range > 2 * SHORT_BAR);
    if (shrinks === this.isShrunk) return;
    const from = this.shrinkage;
    this.isShrunk = shrinks;
    this.glide.start(SHRINK_MS, (progress) => {
      this.shrinkage = from + (Number(shrinks) - from) * progress;
      this.changed();
    });
    this.source.emit('onTitleModeChange', shrinks ? NavigationTitleMode.Mini : NavigationTitleMode.Full);
  }

  /** Tells the title bar how to look, and gives its height. */
  private prepareTitleBar(): number {
    const { titleBar, behaviour } = this;
    const { title, subTitle, menus, hideTitleBar, hideBackButton } = this.source.props;
    const mode = behaviour.titleMode();
    const hasBack = !hideBackButton && behaviour.hasBack();
    const isShort = mode === NavigationTitleMode.Mini || title?.height !== undefined;
    const tallness = isShort ? 0 : mode === NavigationTitleMode.Full ? 1 : 1 - this.shrinkage;
    if (hasBack !== titleBar.hasBack || tallness !== titleBar.tallness) titleBar.box.forgetResults();
    Object.assign(titleBar, { hasBack, tallness });
    const sub = title?.sub ?? subTitle;
    const hasContent =
      hasBack || title?.main || title?.builder || sub || menus?.builder || menus?.items.length;
    if (hideTitleBar || !hasContent) return 0;
    return title?.height ?? SHORT_BAR + tallness * (sub ? SHORT_BAR_WITH_SUBTITLE : SHORT_BAR);
  }

  measure(box: Box, own: Constraint): void {
    const { title, toolbarConfiguration: tools, hideToolBar } = this.source.props;
    const [width, height] = fillRoom(box, own);
    const top = this.prepareTitleBar();
    const bottom = !hideToolBar && (tools?.builder || tools?.items.length) ? SHORT_BAR : 0;
    const left = height - (title?.overlaps ? 0 : top) - (tools?.overlaps ? 0 : bottom);
    const parts = [
      [this.titleBar, top],
      [this.content, left],
      [this.toolBar, bottom],
    ] as const;
    const shown = parts.filter(([part, length]) => length > 0 || part === this.content);
    const grows = growsWithContent(this.node, own);
    for (const [part, length] of shown)
      measurePart(part.box, box, width, length, grows && part === this.content);
    if (grows) growTo(box, own, height - left + this.content.box.height);
    box.shown = shown.map(([part]) => part.box);
  }

  place(box: Box): void {
    const { left, top, bottom } = box.frame;
    const [titleBar, toolBar] = [this.titleBar.box, this.toolBar.box];
    const pushesDown = box.shown.includes(titleBar) && !this.source.props.title?.overlaps;
    titleBar.moveTo(left, top);
    this.content.box.moveTo(left, top + (pushesDown ? titleBar.height : 0));
    toolBar.moveTo(left, box.height - bottom - toolBar.height);
  }
}
