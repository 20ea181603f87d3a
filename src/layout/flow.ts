import { ItemAlign, type FlexAlign } from '../values/enums/layout.ts';
import type { Box } from './box.ts';
import { X, type Dim } from './constraint.ts';

/** How a Row, Column or Flex arranges its children, with every default filled in. */
export interface Flow {
  readonly main: Dim;
  readonly reverse: boolean;
  readonly justify: FlexAlign;
  readonly alignItems: ItemAlign;
  readonly space: number;
  /** Flex fills its main axis and shrinks its children. Row and Column do neither. */
  readonly elastic: boolean;
}

export function inFlow(child: Box): boolean {
  return child.props.position === undefined;
}

export function totalLength(children: readonly Box[], dim: Dim, gap: number): number {
  let total = children.length > 0 ? gap * (children.length - 1) : 0;
  for (const child of children) total += child.outer(dim);
  return total;
}

export function crossOffset(align: ItemAlign, free: number): number {
  return align === ItemAlign.Center ? free / 2 : align === ItemAlign.End ? free : 0;
}

/** Places a child by its distances from the content's start, mirrored where the direction says so. */
export function placeInFlow(
  box: Box,
  child: Box,
  main: Dim,
  reverse: boolean,
  along: number,
  aside: number,
): void {
  const start = reverse ? box.inner(main) - along - child.outer(main) : along;
  const x = main === X ? start : aside;
  child.moveTo(
    box.frame.left + (box.rtl ? box.inner(X) - x - child.outer(X) : x),
    box.frame.top + (main === X ? aside : start),
  );
}
