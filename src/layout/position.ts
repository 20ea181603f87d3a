import { sidesInOrder, type Sides } from '../values/edges.ts';
import { toVp, type Extent } from '../values/length.ts';
import type { Box } from './box.ts';
import { X, Y } from './constraint.ts';
import type { RelativeProps } from './relative.ts';

/** The distance from the near edge. `room` is how far the far edge is when the distance from it is 0. */
function distance(
  near: Extent | undefined,
  far: Extent | undefined,
  reference: number,
  room: number,
): number {
  if (near !== undefined) return toVp(near, reference);
  return far === undefined ? 0 : room - toVp(far, reference);
}

function shift(box: Box, by: Sides<Extent>, rtl: boolean, width: number, height: number, sign: 1 | -1): void {
  const [top, right, bottom, left] = sidesInOrder(by, rtl);
  box.x += sign * distance(left, right, width, 0);
  box.y += sign * distance(top, bottom, height, 0);
}

/** Applies `position`, `offset` and `markAnchor` to a child that its parent has just placed. */
export function applyPosition(child: Box, parent: Box): void {
  const { position, offset, markAnchor } = child.props;
  if (!position && !offset && !markAnchor) return;
  const [{ percentRef: width }, { percentRef: height }] = child.constraint;
  if (position && !(child.props as RelativeProps).alignRules) {
    const [top, right, bottom, left] = sidesInOrder(position, child.rtl);
    child.moveTo(
      parent.frame.left + distance(left, right, width, parent.inner(X) - child.outer(X)),
      parent.frame.top + distance(top, bottom, height, parent.inner(Y) - child.outer(Y)),
    );
  } else if (offset) shift(child, offset, child.rtl, width, height, 1);
  if (markAnchor) shift(child, markAnchor, child.rtl, child.width, child.height, -1);
}
