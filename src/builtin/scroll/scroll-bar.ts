import { innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import {
  across,
  fill,
  hug,
  insetStart,
  insetSum,
  X,
  Y,
  type Constraint,
  type Dim,
} from '../../layout/constraint.ts';
import { largestChild } from '../../layout/stack.ts';
import { attribute, css, MEASURE, storedAs, type PropsOf } from '../../node/attribute.ts';
import { Controller } from '../../node/controller.ts';
import { addPan, PanDirection } from '../../node/gesture/pan.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import type { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Owner } from '../../state/owner.ts';
import { parseColor } from '../../values/color.ts';
import { BarState, ScrollBarDirection } from '../../values/enums/scroll.ts';
import { parseBoolean } from '../../values/parse.ts';
import { enumOf, keep } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { addElement, placeElement } from '../shared/inner-elements.ts';
import { oriented } from '../shared/placing.ts';
import type { ScrollableNode } from './scrollable-node.ts';
import type { Scroller } from './scroller.ts';
import { flash, thumbHandlers, thumbLength, type Thumb } from './thumb.ts';
import { watchScrolling } from './watchers.ts';

const options = {
  /** The Scroller of the component that it scrolls. */
  scroller: attribute(keep<Scroller>, UNSET, MEASURE),
  /** It scrolls only a component of the same direction. */
  direction: storedAs(
    'barDirection',
    attribute(enumOf(ScrollBarDirection), ScrollBarDirection.Vertical, MEASURE),
  ),
  /** When the thumb shows. Auto shows it while scrolling. */
  state: attribute(enumOf(BarState), BarState.Auto, MEASURE),
};

const attributes = {
  /** Whether a drag follows the component's `nestedScroll`. */
  enableNestedScroll: attribute(parseBoolean, false),
  /** The colour of the thumb, where it has no child. */
  scrollBarColor: attribute(parseColor, theme.hint, css('--bar-color')),
};

/** With no child: the thumb, and the room on each side of it. */
const THICKNESS = 4;

class ScrollBarNode
  extends ArkNode<PropsOf<typeof options & typeof attributes>>
  implements LayoutAlgorithm, Thumb
{
  travel = 0;
  private length = 0;
  private start = 0;
  private shownOffset: number | undefined;
  private plainThumb: HTMLElement | undefined;
  private stopWatching: (() => void) | undefined;

  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    const settings = () =>
      this.isUsable
        ? { direction: this.axis === X ? PanDirection.Horizontal : PanDirection.Vertical }
        : undefined;
    addPan(this, settings, thumbHandlers(this));
    this.onDispose(() => this.stopWatching?.());
  }

  private get axis(): Dim {
    return this.props.barDirection === ScrollBarDirection.Horizontal ? X : Y;
  }

  get scrolled(): ScrollableNode | undefined {
    const node = Controller.nodeOf(this.props.scroller);
    return node?.axis === this.axis ? node : undefined;
  }

  get nests(): boolean {
    return this.props.enableNestedScroll === true;
  }

  private get isUsable(): boolean {
    return inEffect(this).state !== BarState.Off && Boolean(this.scrolled?.maxOffset);
  }

  protected override propChanged(name: string): void {
    if (name !== 'scroller') return;
    const { scroller } = this.props;
    this.stopWatching?.();
    this.stopWatching =
      scroller instanceof Controller ? watchScrolling(scroller, () => this.box.invalidate()) : undefined;
  }

  measure(box: Box, own: Constraint): void {
    const { axis } = this;
    const cross = across(axis);
    const inner = innerConstraint(own, box.frame);
    box.shown = box.visibleChildren().slice(0, 1);
    for (const child of box.shown) child.measure(inner, box);
    const breadth = box.shown.length > 0 ? largestChild(box.shown, cross) : 3 * THICKNESS;
    box.setSize(
      ...oriented(
        axis,
        fill(own[axis], own[axis].percentRef),
        hug(own[cross], breadth + insetSum(box.frame, cross)),
      ),
    );
  }

  place(box: Box): void {
    const { axis, scrolled } = this;
    const cross = across(axis);
    const [child] = box.shown;
    const share = scrolled?.maxOffset ? scrolled.offset / scrolled.maxOffset : 0;
    this.length = child?.outer(axis) ?? (scrolled ? thumbLength(scrolled, box.inner(axis)) : 0);
    this.travel = Math.max(0, box.inner(axis) - this.length);
    this.start = insetStart(box.frame, axis) + this.travel * (axis === X && box.rtl ? 1 - share : share);
    child?.moveTo(
      ...oriented(
        axis,
        this.start,
        insetStart(box.frame, cross) + (box.inner(cross) - child.outer(cross)) / 2,
      ),
    );
  }

  override paintContent(element: HTMLElement): void {
    const { axis, box, scrolled, isUsable, shownOffset } = this;
    const state = isUsable ? inEffect(this).state : BarState.Off;
    element.dataset.state = BarState[state];
    element.style.touchAction = isUsable ? 'none' : '';
    const thumb = (this.plainThumb ??= addElement(element, 'div', 'thumb'));
    thumb.hidden = box.shown.length > 0;
    placeElement(thumb, box, [
      ...oriented(axis, this.start, (box.size(across(axis)) - THICKNESS) / 2),
      ...oriented(axis, this.length, THICKNESS),
    ]);
    this.shownOffset = scrolled?.offset;
    if (state === BarState.Auto && shownOffset !== undefined && shownOffset !== this.shownOffset)
      flash(element, 1);
  }
}

const CSS = `
.ark-thumb{border-radius:99px;background:var(--bar-color,${theme.hint})}
.ark-scroll-bar[data-state=Off]>:is(.ark,.ark-thumb){visibility:hidden}
.ark-scroll-bar[data-state=Auto]:not(:hover,:active){opacity:0}`;

export interface ScrollBarAttribute extends ComponentMethods<typeof attributes, ScrollBarAttribute> {}

/** A bar for a Scroll, List, Grid or WaterFlow, which can stand anywhere. Its child, if it has one, is the thumb. */
export const ScrollBar = defineComponent<Container<OptionsOf<typeof options>, ScrollBarAttribute>>({
  name: 'ScrollBar',
  options,
  attributes,
  node: ScrollBarNode,
  children: true,
  css: CSS,
});
