import { Direction, Visibility } from '../values/enums/layout.ts';
import * as model from './box-model.ts';
import { insetSum, limits, NO_INSETS, sameConstraint, X, Y } from './constraint.ts';
import type { Constraint, Dim, Insets } from './constraint.ts';
import { display } from './pixels.ts';
import { applyPosition } from './position.ts';
import type { LayoutProps } from './props.ts';

/** The one protocol: built-in containers, text and users' custom layouts all implement it. */
export interface LayoutAlgorithm<P extends LayoutProps = LayoutProps> {
  /** Measures the children, sets `box.shown` to those that take part, and calls `box.setSize`. */
  measure(box: Box<P>, own: Constraint): void;
  /** Calls `moveTo` on each shown child. It follows the latest `measure`, so it may use its notes. */
  place?(box: Box<P>): void;
  /** `place` may move the box itself, so it runs whenever the parent has placed the box. */
  readonly placesItself?: boolean;
  /** The last `measure` asked a child more than the child's cache can tell, so any change in one repeats it. */
  readonly probesChildren?: boolean;
}

/** The node a box belongs to. */
export interface BoxHost {
  layoutChildren(): readonly Box[];
  /** The box moved, or was laid out again. */
  boxChanged(relaid: boolean): void;
  /** A box with no parent needs layout. */
  layoutNeeded(): void;
}

/** The answer to one constraint. */
interface Measured {
  readonly constraint: Constraint;
  width: number;
  height: number;
  baseline: number | undefined;
  margin: Insets;
  /** The parent's pass that last asked for it. */
  pass: number;
  older: Measured | null;
}

/** Flex measures a child up to three times, and may itself be measured more than once. */
const CACHE_SIZE = 6;
const NO_BOXES: readonly Box[] = [];
const NOTHING: Constraint = [/* @__PURE__ */ limits(0, 0, 0), /* @__PURE__ */ limits(0, 0, 0)];
const UNMEASURED: Measured = /* @__PURE__ */ blank(NOTHING, NO_INSETS);

let passes = 0;

function blank(constraint: Constraint, margin: Insets): Measured {
  return { constraint, width: 0, height: 0, baseline: undefined, margin, pass: 0, older: null };
}

/** A rectangle that takes part in layout. Lengths are fractional vp; the painter rounds them. */
export class Box<P extends LayoutProps = LayoutProps> {
  /** The border box's corner, from the corner of the parent's border box. */
  x = 0;
  y = 0;
  /** Where the parent put that corner, before `position`, `offset` and `markAnchor`. */
  placedX = 0;
  placedY = 0;
  border = NO_INSETS;
  /** Padding and border together. */
  frame = NO_INSETS;
  /** The children that were laid out, in source order. Only these are painted. */
  shown = NO_BOXES;
  parent: Box | null = null;
  /** The direction of the page around an element, which it and all that it builds take in place of the language's. */
  declare readsRtl?: boolean;

  /** What the parent got last. */
  private result = UNMEASURED;
  /** What the children were last measured for. A cache hit can leave it behind `result`. */
  private computed = UNMEASURED;
  private cache: Measured | null = null;
  private pass = 0;
  private dirty = true;
  private needsPlace = false;
  /** Children that changed inside. They matter to this box only if their size did too. */
  private staleChildren: Box[] | null = null;
  private unplacedChildren: Box[] | null = null;

  constructor(
    readonly host: BoxHost,
    readonly props: P,
    public algorithm: LayoutAlgorithm<P>,
  ) {}

  get width(): number {
    return this.result.width;
  }

  get height(): number {
    return this.result.height;
  }

  get margin(): Insets {
    return this.result.margin;
  }

  get padding(): Insets {
    const { frame, border } = this;
    if (border === NO_INSETS) return frame;
    return {
      top: frame.top - border.top,
      right: frame.right - border.right,
      bottom: frame.bottom - border.bottom,
      left: frame.left - border.left,
    };
  }

  /** From the top to the first line of text; the bottom edge where there is none. */
  get baseline(): number {
    return this.result.baseline ?? this.result.height;
  }

  /** What the parent last allowed. */
  get constraint(): Constraint {
    return this.result.constraint;
  }

  get wasMeasured(): boolean {
    return this.result !== UNMEASURED;
  }

  /** Whether something in the box has changed since its last measure began. */
  get isStale(): boolean {
    return this.dirty || this.staleChildren !== null;
  }

  /** Whether this box lays out from right to left. Children do not inherit it. */
  get rtl(): boolean {
    const { direction } = this.props;
    return (
      direction === Direction.Rtl ||
      (direction !== Direction.Ltr && (display.isMixed ? this.readingRtl : display.rtl))
    );
  }

  private get readingRtl(): boolean {
    return this.readsRtl ?? this.parent?.readingRtl ?? display.rtl;
  }

  size(dim: Dim): number {
    return dim === X ? this.result.width : this.result.height;
  }

  /** The size with the margin, which is what parents work with. */
  outer(dim: Dim): number {
    return this.size(dim) + insetSum(this.result.margin, dim);
  }

  /** The size without padding and border. */
  inner(dim: Dim): number {
    return Math.max(0, this.size(dim) - insetSum(this.frame, dim));
  }

  /** The children, less those with `Visibility.None`. */
  visibleChildren(): readonly Box[] {
    const children = this.host.layoutChildren();
    // One that is left unmeasured must still know whom to tell when that should change.
    for (const child of children) child.parent = this;
    return children.some(isGone) ? children.filter((child) => !isGone(child)) : children;
  }

  setSize(width: number, height: number, baseline?: number): void {
    const { aspectRatio } = this.props;
    this.result.width = width;
    this.result.height = aspectRatio ? width / aspectRatio : height;
    this.result.baseline = baseline;
  }

  /** For a measure that shows something beside the box, such as a field's label. */
  widenMargin(by: Insets): void {
    this.result.margin = model.addInsets(this.result.margin, by);
  }

  /** Puts the margin box's corner at a point of the parent's border box. */
  moveTo(left: number, top: number): void {
    this.x = left + this.result.margin.left;
    this.y = top + this.result.margin.top;
  }

  /** This box's own size or children changed. */
  invalidate(): void {
    if (this.dirty) return;
    this.dirty = true;
    if (!this.staleChildren) this.tellParent();
  }

  /** Runs a change to this box that its current measure is about to take in, so that it causes no other. */
  whileMeasuring(change: () => void): void {
    const { dirty } = this;
    this.dirty = true;
    change();
    this.dirty = dirty;
  }

  /** For a parent that has changed this box's props in order to measure it, and needs no telling. */
  forgetResults(): void {
    this.dirty = true;
  }

  private tellParent(): void {
    const { parent } = this;
    if (!parent) this.host.layoutNeeded();
    else if (parent.staleChildren) parent.staleChildren.push(this);
    else {
      parent.staleChildren = [this];
      if (!parent.dirty) parent.tellParent();
    }
  }

  /** Sizes the box for `constraint`, from the cache where it can. A root passes no parent. */
  measure(constraint: Constraint, parent: Box | null): void {
    this.parent = parent;
    if (this.dirty || this.staleChildren) this.dropStaleResults(constraint);
    let found = this.cache;
    while (found && !sameConstraint(found.constraint, constraint)) found = found.older;
    if (found) this.result = found;
    else this.remember(this.compute(constraint), parent?.pass);
    this.result.pass = parent?.pass ?? 0;
  }

  /** Places everything below that needs it. The parent has sized and moved this box. */
  arrange(): void {
    if (this.result !== this.computed) this.compute(this.result.constraint, this.result);
    const { unplacedChildren } = this;
    this.unplacedChildren = null;
    if (!this.needsPlace) {
      // A child that was measured but is not shown has nothing to place.
      if (unplacedChildren) for (const child of unplacedChildren) if (child.parent === this) child.arrange();
      return;
    }
    this.needsPlace = false;
    this.host.boxChanged(true);
    this.algorithm.place?.(this);
    for (const child of this.shown) {
      child.placedX = child.x;
      child.placedY = child.y;
      if (child.algorithm.placesItself) child.needsPlace = true;
      applyPosition(child, this);
      child.host.boxChanged(false);
      child.arrange();
    }
  }

  /** Keeps the current result if no changed child changed size. That is where dirtiness stops. */
  private dropStaleResults(constraint: Constraint): void {
    const { staleChildren, computed } = this;
    const reusable = !this.dirty && sameConstraint(constraint, computed.constraint);
    this.dirty = false;
    this.staleChildren = null;
    this.cache = null;
    if (!reusable || !staleChildren || this.algorithm.probesChildren) return;
    const used = staleChildren.filter((child) => child.parent === this && child.result.pass === this.pass);
    if (!used.every((child) => child.answersTheSame(this))) return;
    this.unplacedChildren = this.unplacedChildren?.concat(used) ?? used;
    computed.older = null;
    this.cache = computed;
  }

  /** Measures again for each constraint that the parent's current layout asked about. */
  private answersTheSame(parent: Box): boolean {
    const asked = [this.result];
    for (let old = this.cache; old; old = old.older) {
      if (old.pass === parent.pass && old !== this.result) asked.unshift(old);
    }
    return asked.every(({ constraint, width, height, baseline }) => {
      this.measure(constraint, parent);
      return (
        this.result.width === width && this.result.height === height && this.result.baseline === baseline
      );
    });
  }

  private remember(measured: Measured, parentPass: number | undefined): void {
    measured.older = this.cache;
    this.cache = measured;
    let kept = measured;
    for (let count = 1; kept.older; count++) {
      if (count >= CACHE_SIZE && kept.older.pass !== parentPass) kept.older = kept.older.older;
      else kept = kept.older;
    }
  }

  private compute(given: Constraint, into?: Measured): Measured {
    const { props, rtl } = this;
    const { percentRef } = given[X];
    const margin = model.resolveInsets(props.margin, percentRef, rtl, model.marginEdge);
    const padding = model.resolveInsets(props.padding, percentRef, rtl, model.paddingEdge);
    this.border = model.resolveInsets(props.borderWidth, percentRef, rtl, model.borderEdge);
    this.frame = model.addInsets(padding, this.border);
    const own: Constraint = [
      model.ownLimits(props, X, given[X], insetSum(margin, X), insetSum(this.frame, X)),
      model.ownLimits(props, Y, given[Y], insetSum(margin, Y), insetSum(this.frame, Y)),
    ];
    this.result = this.computed = into ?? blank(given, margin);
    this.result.margin = margin;
    this.pass = ++passes;
    this.needsPlace = true;
    this.algorithm.measure(this, props.aspectRatio ? model.applyAspectRatio(own, props.aspectRatio) : own);
    return this.result;
  }
}

export function isGone(box: Box): boolean {
  return box.props.visibility === Visibility.None;
}
