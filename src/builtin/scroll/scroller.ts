import { X, Y } from '../../layout/constraint.ts';
import { Controller } from '../../node/controller.ts';
import type { Point, Size } from '../../node/geometry.ts';
import { Curve, parseCurve, type CurveInput } from '../../style/animation/curve.ts';
import { Edge } from '../../values/enums/layout.ts';
import { ScrollAlign } from '../../values/enums/scroll.ts';
import { parseVp, type Length, type UnitLength } from '../../values/length.ts';
import { warnUnknownFields } from '../../values/parse.ts';
import type { ScrollableNode } from './scrollable-node.ts';
import { closeSwipeIn } from './swipe-action.ts';

export interface ScrollOptions {
  xOffset: number | string;
  yOffset: number | string;
  animation?: boolean | { duration?: number; curve?: CurveInput };
}

export interface OffsetResult {
  xOffset: number;
  yOffset: number;
}

const DEFAULT_DURATION = 1000;
const SHORT_DURATION = 300;
/** A fling of v vp a second travels about this many times v, divided by the friction. */
const FLING_REACH = 0.24;
const FRICTION = 0.75;

/** Reads and sets the scroll position of the Scroll, List or Grid that it is given to. */
export class Scroller extends Controller<ScrollableNode> {
  private along(x: Length, y: Length): number {
    return parseVp(this.node?.axis === X ? x : y) ?? 0;
  }

  scrollTo({ xOffset, yOffset, animation }: ScrollOptions): void {
    if (typeof animation === 'object') warnUnknownFields('scrollTo', animation, ['duration', 'curve']);
    const duration =
      typeof animation === 'object'
        ? (animation.duration ?? DEFAULT_DURATION)
        : animation
          ? SHORT_DURATION
          : 0;
    const curve = typeof animation === 'object' ? parseCurve(animation.curve, Curve.Ease) : undefined;
    this.node?.scrollTo(this.node.origin + this.along(xOffset, yOffset), curve?.duration ?? duration, curve);
  }

  scrollBy(dx: Length, dy: Length): void {
    this.node?.scrollTo(this.node.offset + this.along(dx, dy));
  }

  scrollEdge(edge: Edge): void {
    this.node?.scrollTo(edge === Edge.Top || edge === Edge.Start ? 0 : Infinity);
  }

  scrollPage({ next, animation }: { next: boolean; animation?: boolean }): void {
    const { node } = this;
    node?.scrollTo(node.offset + (next ? 1 : -1) * node.viewportLength, animation ? SHORT_DURATION : 0);
  }

  /** A positive velocity, in vp a second, moves towards the start. */
  fling(velocity: number): void {
    const { node } = this;
    node?.scrollTo(node.offset - (velocity * FLING_REACH) / (node.props.friction ?? FRICTION), DEFAULT_DURATION);
  }

  scrollToIndex(
    index = 0,
    smooth = false,
    align = ScrollAlign.START,
    options?: { extraOffset?: UnitLength },
  ): void {
    this.node?.scrollToIndex(index, align, parseVp(options?.extraOffset) ?? 0, smooth ? SHORT_DURATION : 0);
  }

  /** Undefined while no component has this scroller, as on a device. */
  currentOffset(): OffsetResult {
    const { node } = this;
    const offset = node && {
      xOffset: node.axis === X ? node.offset - node.origin : 0,
      yOffset: node.axis === Y ? node.offset - node.origin : 0,
    };
    return offset as OffsetResult;
  }

  isAtEnd(): boolean {
    return this.node?.isAtEnd ?? false;
  }

  /** An item's place in the viewport. All zero for one that is not laid out. */
  getItemRect(index: number): Point & Size {
    return this.node?.itemRect(index) ?? { x: 0, y: 0, width: 0, height: 0 };
  }
}

export class ListScroller extends Scroller {
  closeAllSwipeActions(options?: { onFinish?: () => void }): void {
    if (this.node) closeSwipeIn(this.node, options?.onFinish);
  }
}
