// In an app that scrolls as the document does, a Navigation's pages are as tall as their content.
import type { Box } from '../../layout/box.ts';
import { hug, insetSum, limits, Y, type Constraint } from '../../layout/constraint.ts';
import type { ArkNode } from '../../node/node.ts';
import { isInDocumentApp } from '../../view/history/claims.ts';
import { exactly, measureAt } from '../shared/placing.ts';

export const growsWithContent = (node: ArkNode, own: Constraint): boolean =>
  own[Y].selfIdeal === undefined && own[Y].max === Infinity && isInDocumentApp(node);

/** For a part that `grows`, `height` is only what 100% stands for. */
export function measurePart(part: Box, parent: Box, width: number, height: number, grows: boolean): void {
  if (grows) part.measure([exactly(width), limits(0, Infinity, Math.max(0, height))], parent);
  else measureAt(part, parent, width, height);
}

export function growTo(box: Box, own: Constraint, content: number): void {
  box.setSize(box.width, hug(own[Y], content + insetSum(box.frame, Y)));
}
