import { handleOf, type FrameNode } from '../../custom-node/frame-node.ts';
import { X, Y } from '../../layout/constraint.ts';
import { Controller } from '../../node/controller.ts';
import type { Point, Size } from '../../node/geometry.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { Curve, parseCurve, type CurveInput } from '../../style/animation/curve.ts';
import { Axis, Edge } from '../../values/enums/layout.ts';
import { ScrollAlign, ScrollSource } from '../../values/enums/scroll.ts';
import { parseVp, type Length, type UnitLength } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import { AraratError, message } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { ifMentioned } from '../../values/strippable.ts';
import { checkArguments, either, fields, keep, plain, type InputOf } from '../../values/takes.ts';
import type { ListNode, VisibleListContentInfo } from './list.ts';
import type { ScrollableNode } from './scrollable-node.ts';
import { closeSwipeIn } from './swipe-action.ts';

const scrollOptions = fields({
  xOffset: plain<number | string>,
  yOffset: plain<number | string>,
  animation: either(
    parseBoolean,
    fields({
      duration: plain<number>,
      curve: keep<CurveInput>,
      /** With `EdgeEffect.Spring`, it may pass an edge and spring back. */
      canOverScroll: parseBoolean,
    }),
  ),
  /** With `EdgeEffect.Spring`, it may stay past an edge. */
  canOverScroll: parseBoolean,
});

export interface ScrollOptions extends InputOf<typeof scrollOptions> {
  xOffset: number | string;
  yOffset: number | string;
}

export interface OffsetResult {
  xOffset: number;
  yOffset: number;
}

const DEFAULT_DURATION = 1000;
const SHORT_DURATION = 300;
const BAD_PARAMETER = 401;
/** A device gives this code as text. */
const NOT_BOUND = '100004';
const NO_RECT = { x: 0, y: 0, width: 0, height: 0 };

function checkNumbers(call: string, ...values: unknown[]): void {
  if (values.every(Number.isFinite)) return;
  const reason = message(
    'scroller_argument',
    `${call} was given ${values.map(String).join(', ')}.`,
    'Pass numbers.',
  );
  throw new AraratError(reason, undefined, BAD_PARAMETER);
}

function bound<Node>(node: Node | undefined, call: string, kind = 'component'): Node {
  if (node) return node;
  const reason = message(
    'scroller_unbound',
    `${call} has no ${kind} to act on.`,
    `Give the scroller to a ${kind} first.`,
  );
  throw Object.assign(new AraratError(reason), { code: NOT_BOUND });
}

/** Reads and sets the scroll position of the Scroll, List, Grid or WaterFlow that it is given to. */
export class Scroller extends Controller<ScrollableNode> {
  static {
    addStandIns(this.prototype, missing.Scroller);
  }

  private along(x: Length, y: Length): number {
    return parseVp(this.node?.axis === X ? x : y) ?? 0;
  }

  scrollTo(options: ScrollOptions): void {
    checkArguments('Scroller.scrollTo', scrollOptions, [options], this.node);
    const { xOffset, yOffset, animation, canOverScroll } = options;
    const given = typeof animation === 'object' && animation ? animation : undefined;
    const duration = given ? (given.duration ?? DEFAULT_DURATION) : animation ? SHORT_DURATION : 0;
    const curve = given && parseCurve(given.curve, Curve.Ease);
    this.node?.scrollTo(
      this.node.origin + this.along(xOffset, yOffset),
      curve?.duration ?? duration,
      curve,
      canOverScroll ? 'stays' : given?.canOverScroll ? 'bounces' : undefined,
    );
  }

  scrollBy(dx: Length, dy: Length): void {
    this.node?.scrollTo(this.node.offset + this.along(dx, dy));
  }

  /** With a `velocity`, in vp a second, it gets there at that speed. */
  scrollEdge(edge: Edge, options?: { velocity?: number }): void {
    const { node } = this;
    const toStart = edge === Edge.Top || edge === Edge.Start;
    const velocity = parseNonNegativeNumber(options?.velocity);
    if (!node) return;
    const distance = toStart ? node.offset : node.maxOffset - node.offset;
    node.scrollTo(
      toStart ? 0 : Infinity,
      velocity ? (distance / velocity) * 1000 : 0,
      parseCurve(Curve.Linear),
    );
  }

  /** With a `direction`, it turns only a component that scrolls that way. */
  scrollPage({ next, animation, direction }: { next: boolean; animation?: boolean; direction?: Axis }): void {
    const { node } = this;
    if (!node || (direction !== undefined && (direction === Axis.Horizontal) !== (node.axis === X))) return;
    node.scrollTo(node.offset + (next ? 1 : -1) * node.viewportLength, animation ? SHORT_DURATION : 0);
  }

  /** A positive velocity, in vp a second, moves towards the start. */
  fling(velocity: number): void {
    checkNumbers('Scroller.fling', velocity);
    const node = bound(this.node, 'Scroller.fling');
    if (velocity === 0) return;
    if (node.physics) node.physics.fling(-velocity);
    else node.coast(-velocity, ScrollSource.FLING);
  }

  /** The index may be one that a change of the data has just added. */
  scrollToIndex(
    index = 0,
    smooth = false,
    align = ScrollAlign.START,
    options?: { extraOffset?: UnitLength },
  ): void {
    this.node?.scrollToIndex(index, align, parseVp(options?.extraOffset) ?? 0, smooth ? SHORT_DURATION : 0);
  }

  /** It goes past the edges with `EdgeEffect.Spring`. Undefined while no component has this scroller. */
  offset(): OffsetResult | undefined {
    const { node } = this;
    if (!node) return undefined;
    const offset = node.shownOffset - node.origin;
    return { xOffset: node.axis === X ? offset : 0, yOffset: node.axis === Y ? offset : 0 };
  }

  /** The same as `offset`. As on a device, its type does not say that it may be undefined. */
  currentOffset(): OffsetResult {
    return this.offset() as OffsetResult;
  }

  isAtEnd(): boolean {
    return this.node?.isAtEnd ?? false;
  }

  /** An item's place in the viewport. All zero for one that is not laid out. */
  getItemRect(index: number): Point & Size {
    return this.node?.itemRect(index) ?? { ...NO_RECT };
  }

  /** The item at a point of the component, or -1. */
  getItemIndex(x: number, y: number): number {
    checkNumbers('Scroller.getItemIndex', x, y);
    return bound(this.node, 'Scroller.getItemIndex').itemIndexAt({ x, y });
  }

  /** Along the axis, items that have not been laid out count as average ones. */
  contentSize(): Size {
    return bound(this.node, 'Scroller.contentSize').contentSize;
  }

  getFrameNode(): FrameNode | undefined {
    return ifMentioned('getFrameNode', handleOf)?.(this.node) ?? undefined;
  }
}

export class ListScroller extends Scroller {
  static {
    addStandIns(this.prototype, missing.ListScroller);
  }

  private list(call: string, ...numbers: number[]): ListNode {
    checkNumbers(`ListScroller.${call}`, ...numbers);
    return bound(
      this.node?.name === 'List' ? (this.node as ListNode) : undefined,
      `ListScroller.${call}`,
      'List',
    );
  }

  closeAllSwipeActions(options?: { onFinish?: () => void }): void {
    if (this.node) closeSwipeIn(this.node, options?.onFinish);
  }

  /** The place in the viewport of an item of a ListItemGroup. All zero for one that is not laid out. */
  getItemRectInGroup(index: number, indexInGroup: number): Point & Size {
    return (
      this.list('getItemRectInGroup', index, indexInGroup).rectInGroup(index, indexInGroup) ?? { ...NO_RECT }
    );
  }

  scrollToItemInGroup(index: number, indexInGroup: number, smooth = false, align = ScrollAlign.START): void {
    const list = this.list('scrollToItemInGroup', index, indexInGroup);
    list.scrollIntoGroup(index, indexInGroup, align, smooth ? SHORT_DURATION : 0);
  }

  /** What is at a point of the List. The index is -1 where there is nothing. */
  getVisibleListContentInfo(x: number, y: number): VisibleListContentInfo {
    return this.list('getVisibleListContentInfo', x, y).contentAt({ x, y });
  }
}
