// The nodes that a container makes for itself, such as its bars and pages.
import type { LayoutAlgorithm } from '../../layout/box.ts';
import { buildInto, outsideBuild } from '../../node/cursor.ts';
import { ArkNode } from '../../node/node.ts';
import { SlotNode } from '../../node/slot.ts';
import { addStyles } from '../../node/stylesheet.ts';

/** A box that a container makes for itself. It is not one of the container's items. */
export class InnerNode extends SlotNode {
  constructor(parent: ArkNode, className: string, layout?: LayoutAlgorithm) {
    super(parent);
    if (layout) this.box.algorithm = layout;
    this.withElement((element) => element.classList.add(`ark-${className}`));
  }
}

/** Builds children now, though it may be the middle of a layout. */
export function buildLate(parent: ArkNode, build: () => void): void {
  outsideBuild(() => buildInto(parent, build));
}

// Not `display: none`, which forgets scroll positions. A child can make itself visible, but not opaque.
const PARKED = '.ark[data-parked]{visibility:hidden!important;opacity:0!important}';

/** Keeps a page in the document, where nobody can see or reach it. */
export function setParked(node: ArkNode, parked: boolean): void {
  const { element } = node.ensurePainting();
  addStyles(PARKED);
  element.toggleAttribute('data-parked', parked);
  element.inert = parked;
}
