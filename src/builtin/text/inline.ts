// What flows in the lines of a Text.
import { Box } from '../../layout/box.ts';
import type { Constraint } from '../../layout/constraint.ts';
import { ArkNode } from '../../node/node.ts';
import { nodeOfBox } from '../../node/painting.ts';
import { message, warn } from '../../values/report.ts';

/** A child of a Text. */
export interface InlineNode extends ArkNode {
  /** An element that takes the same room in a line, for measuring. */
  standIn(): HTMLElement;
}

/** Shows those children of a Text, or of a ContainerSpan, that can flow in a line, and measures them. */
export function measureInline(box: Box, inner: Constraint): InlineNode[] {
  box.shown = box.visibleChildren().filter((child) => {
    const node = nodeOfBox(child);
    if ('standIn' in node) return true;
    // The box around a custom component, or an unsupported one, has no name of its own.
    const name = node.name || node.children[0]?.name;
    warn(
      message('text_child', `${name} cannot be a child of Text.`, 'Use Span, ImageSpan or ContainerSpan.'),
      node.path,
    );
    return false;
  });
  for (const child of box.shown) child.measure(inner, box);
  return box.shown.map(nodeOfBox) as InlineNode[];
}

/** A span has no size of its own to tell its Text of a change by. */
export function remeasureText(span: ArkNode): void {
  const { parent } = span.box;
  parent?.invalidate();
  if (parent && nodeOfBox(parent).type.spec.inline) remeasureText(nodeOfBox(parent));
}

const PLACING =
  /^(position|offset|markAnchor|layout[GW]|displayPriority|flex|align|chain|direction|zIndex|drawModifier|transition|on(Area|Size|VisibleArea))/;
const SIZING =
  /^(width|height|size|constraintSize|aspectRatio|margin|padding|border(?!Radius)|translate|scale|rotate|transform|responseRegion)/;

/** The line decides where an inline node is. */
export const placesBox = (attribute: string): boolean => PLACING.test(attribute);

/** A run of text has no box either. */
export const needsBox = (attribute: string): boolean => placesBox(attribute) || SIZING.test(attribute);
