// The layout of a Menu and of a group in it: a column as wide as its widest row.
import { addInsets, innerConstraint } from '../../layout/box-model.ts';
import type { Box } from '../../layout/box.ts';
import {
  hug,
  impose,
  insetSum,
  unbounded,
  X,
  Y,
  type Constraint,
  type Insets,
} from '../../layout/constraint.ts';
import { largestChild } from '../../layout/stack.ts';
import { nodeOfBox } from '../../node/painting.ts';

/** For a component that has a padding until it is given one. */
export function padByDefault(box: Box, padding: Insets): void {
  if (!box.props.padding) box.frame = addInsets(padding, box.border);
}

export function measureRows(box: Box, own: Constraint, rows: readonly Box[]): void {
  const inner = unbounded(innerConstraint(own, box.frame), Y);
  box.shown = rows;
  for (const row of rows) row.measure(inner, box);
  const width = hug(own[X], largestChild(rows, X) + insetSum(box.frame, X));
  const stretched = impose(inner, X, Math.max(0, width - insetSum(box.frame, X)));
  let height = insetSum(box.frame, Y);
  for (const row of rows) {
    const { width: given } = row.props;
    const stretches = given === undefined && nodeOfBox(row).type.name.startsWith('MenuItem');
    if (stretches || given === 'matchParent') row.measure(stretched, box);
    height += row.outer(Y);
  }
  box.setSize(width, hug(own[Y], height));
}

export function placeRows(box: Box): void {
  let y = box.frame.top;
  for (const row of box.shown) {
    row.moveTo(box.frame.left + (box.rtl ? box.inner(X) - row.outer(X) : 0), y);
    y += row.outer(Y);
  }
}
