import { event } from '../../../node/attribute.ts';
import { JUDGED, type ParallelChooser } from '../../../node/gesture/judge-attributes.ts';
import type { ArkNode } from '../../../node/node.ts';
import { nodeOfElement } from '../../../node/painting.ts';
import { ScrollableNode } from '../scrollable-node.ts';
import { enlist } from './scroll-link.ts';

function enlistAll(press: Event): void {
  const path = press.composedPath();
  for (const node of path.slice(0, path.indexOf(press.currentTarget as Element) + 1).map(nodeOfElement))
    if (node instanceof ScrollableNode) enlist(node);
}

/** The browser scrolls one container at a time, so script scrolls this one and those pressed inside it. */
export const parallelAttribute = /* @__PURE__ */ event<ParallelChooser>({
  paint(node: ArkNode, element: HTMLElement): void {
    element.addEventListener('pointerdown', enlistAll, true);
    JUDGED.paint?.(node as never, element, undefined as never);
  },
});
