import { Alignment } from '../values/enums/layout.ts';
import { innerConstraint, sizeRule } from './box-model.ts';
import type { Box, LayoutAlgorithm } from './box.ts';
import { hug, insetSum, within, X, Y, type Constraint, type Dim } from './constraint.ts';

/** How much of the free room goes before the child: 0, a half or all. */
export function alignmentShare(alignment: Alignment, dim: Dim, rtl: boolean): number {
  if (dim === Y) return Math.floor(alignment / 3) / 2;
  return (rtl ? 2 - (alignment % 3) : alignment % 3) / 2;
}

export function matchesParent(child: Box, dim: Dim): boolean {
  return sizeRule(child.props, dim) === 'matchParent';
}

/** The largest margin box. A child that matches its parent has no say in the parent's size. */
export function largestChild(children: readonly Box[], dim: Dim): number {
  let largest = 0;
  for (const child of children) if (!matchesParent(child, dim)) largest = Math.max(largest, child.outer(dim));
  return largest;
}

/** Measures the `matchParent` children again, now that the box has its size. */
export function stretchMatchingChildren(box: Box): void {
  for (const child of box.shown) {
    const horizontal = matchesParent(child, X);
    const vertical = matchesParent(child, Y);
    if (!horizontal && !vertical) continue;
    const [x, y] = child.constraint;
    child.measure(
      [
        horizontal && x.selfIdeal === undefined ? within(box.inner(X)) : x,
        vertical && y.selfIdeal === undefined ? within(box.inner(Y)) : y,
      ],
      box,
    );
  }
}

/** Gives all children the same constraint, and hugs the largest. */
export function measureOverlapping(box: Box, own: Constraint): void {
  const children = (box.shown = box.visibleChildren());
  if (children.length > 0) {
    const inner = innerConstraint(own, box.frame);
    for (const child of children) child.measure(inner, box);
  }
  box.setSize(
    hug(own[X], largestChild(children, X) + insetSum(box.frame, X)),
    hug(own[Y], largestChild(children, Y) + insetSum(box.frame, Y)),
  );
  stretchMatchingChildren(box);
}

/** `leastOffset` is 0 to keep an oversized child from sticking out at the start. */
export function placeAligned(box: Box, child: Box, alignment: Alignment, leastOffset: number): void {
  const offset = (dim: Dim): number =>
    Math.max(leastOffset, (box.inner(dim) - child.outer(dim)) * alignmentShare(alignment, dim, box.rtl));
  child.moveTo(box.frame.left + offset(X), box.frame.top + offset(Y));
}

function plainBox(fallback: Alignment): LayoutAlgorithm {
  return {
    measure: measureOverlapping,
    place(box) {
      for (const child of box.shown) placeAligned(box, child, box.props.align ?? fallback, 0);
    },
  };
}

/** ArkUI's base algorithm. */
export const boxLayout = /* @__PURE__ */ plainBox(Alignment.Center);

/** For pages, custom components' wrappers and node containers. */
export const topLeftLayout = /* @__PURE__ */ plainBox(Alignment.TopStart);

export const stackLayout: LayoutAlgorithm = {
  measure: measureOverlapping,
  place(box) {
    const alignment = box.props.align ?? Alignment.Center;
    for (const child of box.shown)
      placeAligned(box, child, child.props.layoutGravity ?? alignment, -Infinity);
  },
};
