import type { Point } from '../../graphics/drawing/common2d.ts';
import { innerConstraint } from '../../layout/box-model.ts';
import type { Box } from '../../layout/box.ts';
import {
  hug,
  insetSum,
  unbounded,
  X,
  Y,
  type Constraint,
  type Dim,
  type Insets,
} from '../../layout/constraint.ts';
import { largestChild, placeAligned, stretchMatchingChildren } from '../../layout/stack.ts';
import { attribute, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { useBands } from '../../node/bands.ts';
import { slotInParent, type Size } from '../../node/geometry.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { nodeOfBox } from '../../node/painting.ts';
import { Edge } from '../../values/enums/layout.ts';
import { ScrollDirection, type ScrollSource, type ScrollState } from '../../values/enums/scroll.ts';
import { parseLength, toVp } from '../../values/length.ts';
import { clamp, parseBoolean } from '../../values/parse.ts';
import { converted, fields, partOfEnum } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container } from '../define.ts';
import { scrollableAttributes, scrollerOption } from './attributes.ts';
import { DRIVEN } from './physics/scroll-link.ts';
import { parseSnap } from './physics/snap.ts';
import { SCROLLABLE_CSS, ScrollableNode } from './scrollable-node.ts';
import type { OffsetResult, Scroller } from './scroller.ts';

const own = {
  /** The axis that scrolls.  */
  scrollable: attribute(
    partOfEnum('ScrollDirection', ScrollDirection, { Free: 'Vertical', FREE: 'Vertical' }),
    ScrollDirection.Vertical,
    MEASURE,
  ),
  /** Where the content is scrolled to at first. Percentages are of the Scroll's own size. */
  initialOffset: attribute(
    converted(fields({ xOffset: parseLength, yOffset: parseLength }), ({ xOffset = 0, yOffset = 0 }) => [
      xOffset,
      yOffset,
    ]),
    { xOffset: 0, yOffset: 0 },
    MEASURE,
  ),
  /** Comes to rest with a page at the viewport's start, middle or end. */
  scrollSnap: attribute(parseSnap, UNSET, DRIVEN),
  /** Moves a viewport at a time, unless `scrollSnap` is set. */
  enablePaging: attribute(parseBoolean, false, DRIVEN),
  /** The content is about to move, for any reason. It may return the distance to move instead. */
  onWillScroll:
    event<
      (xOffset: number, yOffset: number, state: ScrollState, source: ScrollSource) => OffsetResult | void
    >(DRIVEN),
  /** The content moved by this much. */
  onScroll: event<(xOffset: number, yOffset: number) => void>(),
  /** The content moved by this much. */
  onDidScroll: event<(xOffset: number, yOffset: number, state: ScrollState) => void>(),
  /** Scrolling reached an edge. */
  onScrollEdge: event<(side: Edge) => void>(),
  /** The older name of `onScrollStop`. */
  onScrollEnd: event<() => void>(),
};

const attributes = { ...scrollableAttributes, ...own };

class ScrollNode extends ScrollableNode<PropsOf<typeof own>> {
  private started = false;

  get axis(): Dim {
    return this.props.scrollable === ScrollDirection.Horizontal ? X : Y;
  }

  override itemRect(index: number): (Point & Size) | undefined {
    const child = index === 0 && this.box.shown[0] ? nodeOfBox(this.box.shown[0]) : undefined;
    return child && slotInParent(child);
  }

  protected override reportStop(): void {
    super.reportStop();
    this.emit('onScrollEnd');
  }

  /** The padding scrolls with the content. */
  override get childOrigin(): Insets {
    return this.box.border;
  }

  override get interactive(): boolean {
    return super.interactive && this.props.scrollable !== ScrollDirection.None;
  }

  measure(box: Box, limits: Constraint): void {
    useBands();
    const { axis } = this;
    const inner = innerConstraint(limits, box.frame);
    box.shown = box.visibleChildren();
    for (const child of box.shown) child.measure(unbounded(inner, axis), box);
    // Unlike other boxes, a Scroll never outgrows its parent, even with an explicit size.
    const [width, height] = ([X, Y] as const).map((dim) =>
      clamp(
        hug(limits[dim], largestChild(box.shown, dim) + insetSum(box.frame, dim)),
        limits[dim].min,
        limits[dim].max,
      ),
    );
    box.setSize(width, height);
    stretchMatchingChildren(box);
  }

  place(box: Box): void {
    const { axis } = this;
    this.contentLength = largestChild(box.shown, axis) + insetSum(box.padding, axis);
    const initial = this.started ? undefined : toVp(inEffect(this).initialOffset[axis], box.size(axis));
    this.offset = clamp(this.wanted ?? initial ?? this.offset, 0, this.maxOffset);
    this.wanted = undefined;
    this.started = true;
    for (const child of box.shown) placeAligned(box, child, inEffect(this).align, 0);
  }

  protected reportScroll(delta: number, state: ScrollState): void {
    const [x, y] = this.axis === X ? [delta, 0] : [0, delta];
    this.emit('onScroll', x, y);
    this.emit('onDidScroll', x, y, state);
    if (delta < 0 ? this.offset < 0.5 && !this.edges.start : delta > 0 && this.isAtEnd && !this.edges.end)
      this.emit('onScrollEdge', delta < 0 ? Edge.Top : Edge.Bottom);
  }
}

export interface ScrollAttribute extends ComponentMethods<typeof attributes, ScrollAttribute> {}

/** Scrolls one child that is longer than itself. A shorter child is centred. */
export const Scroll = defineComponent<Container<Scroller, ScrollAttribute>>({
  name: 'Scroll',
  options: scrollerOption,
  primary: 'scroller',
  attributes,
  initials: { clip: true },
  node: ScrollNode,
  children: true,
  css: SCROLLABLE_CSS,
});
