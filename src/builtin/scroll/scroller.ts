import { X, Y } from '../../layout/constraint.ts';
import { Controller } from '../../node/controller.ts';
import type { Point, Size } from '../../node/geometry.ts';
import { inEffect } from '../../node/initial.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { Curve, parseCurve, type CurveInput } from '../../style/animation/curve.ts';
import { Edge } from '../../values/enums/layout.ts';
import { ScrollAlign } from '../../values/enums/scroll.ts';
import { parseVp, type Length, type UnitLength } from '../../values/length.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import { checkArguments, either, fields, keep, only, plain, type InputOf } from '../../values/takes.ts';
import type { ScrollableNode } from './scrollable-node.ts';
import { closeSwipeIn } from './swipe-action.ts';

const scrollOptions = fields({
  xOffset: plain<number | string>,
  yOffset: plain<number | string>,
  animation: either(
    parseBoolean,
    fields({ duration: plain<number>, curve: keep<CurveInput>, canOverScroll: only<boolean>(false) }),
  ),
  canOverScroll: only<boolean>(false),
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
/** A fling of v vp a second travels about this many times v, divided by the friction. */
const FLING_REACH = 0.24;

/** Reads and sets the scroll position of the Scroll, List or Grid that it is given to. */
export class Scroller extends Controller<ScrollableNode> {
  static {
    addStandIns(this.prototype, missing.Scroller);
  }

  private along(x: Length, y: Length): number {
    return parseVp(this.node?.axis === X ? x : y) ?? 0;
  }

  scrollTo(options: ScrollOptions): void {
    checkArguments('Scroller.scrollTo', scrollOptions, [options], this.node);
    const { xOffset, yOffset, animation } = options;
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

  scrollPage({ next, animation }: { next: boolean; animation?: boolean }): void {
    const { node } = this;
    node?.scrollTo(node.offset + (next ? 1 : -1) * node.viewportLength, animation ? SHORT_DURATION : 0);
  }

  /** A positive velocity, in vp a second, moves towards the start. */
  fling(velocity: number): void {
    const { node } = this;
    node?.scrollTo(node.offset - (velocity * FLING_REACH) / inEffect(node).friction, DEFAULT_DURATION);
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
  static {
    addStandIns(this.prototype, missing.ListScroller);
  }

  closeAllSwipeActions(options?: { onFinish?: () => void }): void {
    if (this.node) closeSwipeIn(this.node, options?.onFinish);
  }
}
