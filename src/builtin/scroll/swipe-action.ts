import { innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { across, X, Y, type Constraint, type Dim } from '../../layout/constraint.ts';
import { boxLayout } from '../../layout/stack.ts';
import { addPan, PanDirection } from '../../node/gesture/pan.ts';
import type { ArkNode } from '../../node/node.ts';
import { parseBuilder, SlotNode } from '../../node/slot.ts';
import { Glide } from '../../style/animation/glide.ts';
import { SwipeActionState, SwipeEdgeEffect } from '../../values/enums/scroll.ts';
import { parseNonNegativeVp, type Length } from '../../values/length.ts';
import {
  callback,
  converted,
  either,
  enumOf,
  fields,
  orElse,
  plain,
  type InputOf,
  type ValueOf,
} from '../../values/takes.ts';
import { resisted } from '../shared/resistance.ts';

const item = fields({
  builder: parseBuilder,
  /** Pulling this far past the actions, and letting go, calls `onAction`. */
  actionAreaDistance: plain<Length>,
  onAction: callback<() => void>,
  onEnterActionArea: callback<() => void>,
  onExitActionArea: callback<() => void>,
  onStateChange: callback<(state: SwipeActionState) => void>,
});

type SwipeActionItem = InputOf<typeof item>;

const side = either(
  converted(parseBuilder, (builder): SwipeActionItem => ({ builder })),
  item,
);

export const parseSwipe = fields({
  start: side,
  end: side,
  edgeEffect: orElse(enumOf(SwipeEdgeEffect), SwipeEdgeEffect.Spring),
  onOffsetChange: callback<(offset: number) => void>,
});

export type SwipeSettings = NonNullable<ValueOf<typeof parseSwipe>>;

const SETTLE_MS = 200;
/** A flick faster than this, in vp a second, opens or closes whatever the distance. */
const FLICK = 600;
/** The share of the actions' length that a swipe must cover to open or close them. */
const THRESHOLD = 0.25;
const ACTION_DISTANCE = 56;

/** The item of each List that shows its actions. Opening another closes it. */
const opened = /* @__PURE__ */ new WeakMap<object, Swipe>();

export function closeSwipeIn(list: ArkNode, onFinish?: () => void): void {
  opened.get(list)?.glideTo(0, onFinish);
}

/** Slides a ListItem's content aside, to show the actions behind it. */
export class Swipe implements LayoutAlgorithm {
  /** Positive towards the end, which uncovers the `start` actions. */
  private offset = 0;
  private readonly slots: Partial<Record<'start' | 'end', SlotNode>> = {};
  /** The side that was last uncovered. */
  private slot: SlotNode | undefined;
  private state = SwipeActionState.COLLAPSED;
  private inActionArea = false;
  private readonly glide: Glide;

  constructor(private readonly node: ArkNode<{ swipeAction?: SwipeSettings }>) {
    this.glide = new Glide(node);
    let from = 0;
    const along = (x: number, y: number): number => (this.dim === X ? x * (node.box.rtl ? -1 : 1) : y);
    const settings = () =>
      node.props.swipeAction && {
        direction: this.dim === X ? PanDirection.Horizontal : PanDirection.Vertical,
      };
    addPan(node, settings, {
      onActionStart: () => {
        from = this.offset;
        this.begin();
      },
      onActionUpdate: ({ offsetX, offsetY }) => this.pullTo(from + along(offsetX, offsetY)),
      onActionEnd: ({ velocityX, velocityY }) => this.release(along(velocityX, velocityY)),
      onActionCancel: () => this.glideTo(0),
    });
    node.withElement((element) => element.addEventListener('keydown', (event) => this.onKey(event)));
  }

  private get list(): ArkNode & { axis?: Dim } {
    let above = this.node.parentNode;
    while (above && !above.scrollOffset) above = above.parentNode;
    return above ?? this.node;
  }

  private get dim(): Dim {
    return across(this.list.axis ?? Y);
  }

  private sideAt(offset: number): SwipeActionItem | undefined {
    return this.node.props.swipeAction?.[offset > 0 ? 'start' : 'end'];
  }

  private get extent(): number {
    return this.slot?.box.outer(this.dim) ?? 0;
  }

  private begin(): void {
    this.glide.stop();
    if (opened.get(this.list) !== this) closeSwipeIn(this.list);
    opened.set(this.list, this);
  }

  /** A side's actions are built with the item, as on a device. */
  private slotFor(side: 'start' | 'end'): SlotNode | undefined {
    const builder = this.node.props.swipeAction?.[side]?.builder;
    if (builder) this.slots[side] ??= new SlotNode(this.node);
    this.slots[side]?.show(builder);
    return this.slots[side];
  }

  /** Measures the actions on the side that is being uncovered, since they set the limit. */
  private prepare(offset: number): void {
    const { box } = this.node;
    this.slot = this.slotFor(offset > 0 ? 'start' : 'end');
    this.slot?.box.measure(innerConstraint(box.constraint, box.frame), box);
  }

  private pullTo(offset: number): void {
    const side = this.sideAt(offset);
    this.prepare(offset);
    const beyond = Math.max(0, Math.abs(offset) - this.extent);
    const stretches =
      side?.onAction !== undefined || this.node.props.swipeAction?.edgeEffect !== SwipeEdgeEffect.None;
    // Past the actions, the item follows the finger less and less.
    const given = stretches ? resisted(beyond, this.node.box.size(this.dim) - this.extent) : 0;
    this.moveTo(side ? Math.sign(offset) * (Math.abs(offset) - beyond + Math.min(beyond, given)) : 0);
    const distance = parseNonNegativeVp(side?.actionAreaDistance ?? ACTION_DISTANCE) ?? 0;
    const hasArea = distance > 0 && distance < this.node.box.size(this.dim) - this.extent;
    const inArea = side?.onAction !== undefined && hasArea && Math.abs(this.offset) - this.extent > distance;
    if (inArea !== this.inActionArea)
      this.node.guard('swipeAction', () => (inArea ? side?.onEnterActionArea : side?.onExitActionArea)?.());
    this.inActionArea = inArea;
  }

  private release(velocity: number): void {
    const { offset, extent, inActionArea } = this;
    const outwards = velocity * Math.sign(offset);
    this.inActionArea = false;
    if (inActionArea) {
      this.setState(SwipeActionState.ACTIONING);
      this.node.guard('swipeAction', () => this.sideAt(offset)?.onAction?.());
    }
    const least = extent * (this.state === SwipeActionState.EXPANDED ? 1 - THRESHOLD : THRESHOLD);
    const opens = !inActionArea && (Math.abs(outwards) > FLICK ? outwards > 0 : Math.abs(offset) > least);
    if (inActionArea) this.slideTo(0);
    else this.glideTo(opens ? Math.sign(offset) * extent : 0);
  }

  /** A swipe has no keyboard of its own, so the arrow keys stand in. */
  private onKey({ key, target }: KeyboardEvent): void {
    const sign = ({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0) * (this.node.box.rtl ? -1 : 1);
    if (!sign || this.dim !== X || (target as Element).matches('input,textarea')) return;
    if (this.offset * sign < 0) return this.glideTo(0);
    if (!this.sideAt(sign)) return;
    this.begin();
    this.prepare(sign);
    this.glideTo(sign * this.extent);
  }

  private setState(state: SwipeActionState, side = this.sideAt(this.offset)): void {
    if (state !== this.state) this.node.guard('swipeAction', () => side?.onStateChange?.(state));
    this.state = state;
  }

  private moveTo(offset: number): void {
    if (offset === this.offset) return;
    this.offset = offset;
    this.node.box.invalidate();
    this.node.guard('swipeAction', () => this.node.props.swipeAction?.onOffsetChange?.(offset));
  }

  glideTo(target: number, onFinish?: () => void): void {
    const state = target === 0 ? SwipeActionState.COLLAPSED : SwipeActionState.EXPANDED;
    this.setState(state, this.sideAt(target || this.offset));
    this.slideTo(target, onFinish);
  }

  private slideTo(target: number, onFinish?: () => void): void {
    const from = this.offset;
    this.glide.start(
      SETTLE_MS,
      (progress) => this.moveTo(target + (from - target) * (1 - progress)),
      () => onFinish && this.node.guard('onFinish', onFinish),
    );
  }

  measure(box: Box, own: Constraint): void {
    box.whileMeasuring(() =>
      (['start', 'end'] as const).forEach((side) => this.slots[side] ?? this.slotFor(side)),
    );
    boxLayout.measure(box, own);
    const { slot } = this;
    if (!slot || this.offset === 0) return;
    slot.box.measure(innerConstraint(box.constraint, box.frame), box);
    box.shown = [slot.box, ...box.shown];
  }

  place(box: Box): void {
    const { dim, slot } = this;
    const shift = this.offset * (dim === X && box.rtl ? -1 : 1);
    boxLayout.place?.(box);
    for (const child of box.shown) {
      const [x, y] = [child.x - child.margin.left, child.y - child.margin.top];
      const along = child === slot?.box ? (shift > 0 ? -child.outer(dim) : box.size(dim)) : dim === X ? x : y;
      const aside =
        child === slot?.box ? (box.size(across(dim)) - child.outer(across(dim))) / 2 : dim === X ? y : x;
      if (dim === X) child.moveTo(along + shift, aside);
      else child.moveTo(aside, along + shift);
    }
  }
}
