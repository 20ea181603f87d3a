// Sizing and placing for containers that lay out bars and pages of their own.
import { Box } from '../../layout/box.ts';
import { fill, limits, X, Y, type Constraint, type Dim, type Limits } from '../../layout/constraint.ts';

export type Rect = readonly [x: number, y: number, width: number, height: number];

/** Imposes a length, which percentages in the child refer to as well. */
export function exactly(length: number): Limits {
  const size = Math.max(0, length);
  return limits(0, size, size, size, size);
}

/** Puts what belongs to `axis` and what goes across it in x, y order. */
export function oriented<T>(axis: Dim, along: T, aside: T): [T, T] {
  return axis === X ? [along, aside] : [aside, along];
}

export function measureAt(child: Box, parent: Box, width: number, height: number): void {
  const constraint: Constraint = [exactly(width), exactly(height)];
  child.measure(constraint, parent);
}

/** Sizes the box to all the room there is, and gives the size of its content. */
export function fillRoom(box: Box, own: Constraint): [width: number, height: number] {
  box.setSize(fill(own[X], own[X].percentRef), fill(own[Y], own[Y].percentRef));
  return [box.inner(X), box.inner(Y)];
}
