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
import { Alignment, Edge } from '../../values/enums/layout.ts';
import { ScrollDirection, type ScrollState } from '../../values/enums/scroll.ts';
import { parseVp, type Length } from '../../values/length.ts';
import { clamp } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';
import { enumOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container } from '../define.ts';
import { scrollableAttributes, scrollerOption } from './attributes.ts';
import { SCROLLABLE_CSS, ScrollableNode } from './scrollable-node.ts';
import type { Scroller } from './scroller.ts';

const own = {
  /** The axis that scrolls. Vertical by default. */
  scrollable: attribute(enumOf(ScrollDirection), MEASURE),
  /** Where the content is scrolled to at first. */
  initialOffset: attribute(
    (offset: { xOffset?: Length; yOffset?: Length } | undefined) => [
      parseVp(offset?.xOffset),
      parseVp(offset?.yOffset),
    ],
    MEASURE,
  ),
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

  protected override propChanged(name: string): void {
    const free = [ScrollDirection.Free, ScrollDirection.FREE].includes(
      this.props.scrollable as ScrollDirection,
    );
    if (name === 'scrollable' && free) warnUnsupported('ScrollDirection.FREE', this.path);
  }

  /** The padding scrolls with the content. */
  override get childOrigin(): Insets {
    return this.box.border;
  }

  protected override get interactive(): boolean {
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
    const initial = this.started ? undefined : this.props.initialOffset?.[axis];
    this.offset = clamp(this.wanted ?? initial ?? this.offset, 0, this.maxOffset);
    this.wanted = undefined;
    this.started = true;
    for (const child of box.shown) placeAligned(box, child, this.props.align ?? Alignment.Center, 0);
  }

  protected reportScroll(delta: number, state: ScrollState): void {
    const [x, y] = this.axis === X ? [delta, 0] : [0, delta];
    this.emit('onScroll', x, y);
    this.emit('onDidScroll', x, y, state);
    if (delta < 0 ? this.offset < 0.5 : this.isAtEnd)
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
  node: ScrollNode,
  children: true,
  css: SCROLLABLE_CSS,
});
