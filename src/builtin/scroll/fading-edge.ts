import { X } from '../../layout/constraint.ts';
import type { Effects } from '../../node/attribute.ts';
import { parseNonNegative, toVp } from '../../values/length.ts';
import { parseBoolean } from '../../values/parse.ts';
import { fromFields, orElse, several } from '../../values/takes.ts';
import type { ScrollableNode } from './scrollable-node.ts';
import { watchScrolling } from './watchers.ts';

const watched = /* @__PURE__ */ new WeakSet<ScrollableNode>();

/** An edge fades by as much as is hidden beyond it, up to the whole length. */
function paintFade(node: ScrollableNode): void {
  const { viewportLength, offset, maxOffset, axis, box } = node;
  const given = node.props.fadingEdge;
  const length = Math.min(toVp(given ?? 0, viewportLength), viewportLength / 2);
  const [start, end] = [offset, maxOffset - offset].map((hidden) => Math.min(length, hidden));
  const towards = axis !== X ? 'bottom' : box.rtl ? 'left' : 'right';
  (node.container?.parentElement as HTMLElement).style.maskImage = length
    ? `linear-gradient(to ${towards},#0000,#000 ${start}px,#000 calc(100% - ${end}px),#0000)`
    : '';
}

export const FADING: Effects = {
  changed(node: ScrollableNode) {
    if (!watched.has(node)) watchScrolling(node, () => paintFade(node));
    watched.add(node);
    node.invalidateContent();
  },
};

export const parseFadingEdge = several(
  [parseBoolean, fromFields({ fadingEdgeLength: orElse(parseNonNegative, 32) })],
  (fades, { fadingEdgeLength }) => (fades ? fadingEdgeLength : undefined),
);
