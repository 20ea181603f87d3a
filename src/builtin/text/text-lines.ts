import { readLines, type Line } from '../../text/geometry/lines.ts';
import { nodeOfBox } from '../../node/painting.ts';
import { clampRules, NO_TEXT, wrapRules } from '../../text/paragraph.ts';
import type { InlineNode } from './inline.ts';
import type { TextNode } from './text.ts';

/** Apps ask in loops, and nothing is laid out until theirs has ended. */
const recent = /* @__PURE__ */ new Map<TextNode, Line[]>();

function copyOf(node: TextNode, width: number): HTMLElement {
  const { styled, style, layout, box, text } = node;
  if (styled) return styled.view.root.cloneNode(true) as HTMLElement;
  const copy = document.createElement('div');
  copy.style.cssText = `all:revert;${wrapRules(style, width)}${clampRules(style.maxLines)}`;
  if (layout.wrapWidth === undefined) copy.style.whiteSpace = 'pre';
  copy.append(text, ...box.shown.map((span) => (nodeOfBox(span) as InlineNode).standIn()));
  return copy;
}

/** As they were last laid out, in px from the node's corner. */
export function linesOf(node: TextNode | undefined): readonly Line[] {
  if (!node?.element || node.disposed || node.layout === NO_TEXT) return [];
  let lines = recent.get(node);
  if (!lines) {
    const { left, top, ...frame } = node.textFrame;
    const { border } = node.box;
    const placed = { ...frame, left: left + border.left, top: top + border.top };
    recent.set(node, (lines = readLines(copyOf(node, frame.textWidth), node.style, placed)));
    queueMicrotask(() => recent.delete(node));
  }
  return lines;
}
