// A node's own axes, for input on one that is scaled or turned, by itself or by what is around it.
import type { ArkNode } from '../node.ts';

function isTransformed(node: ArkNode | null): boolean {
  return (
    node !== null &&
    ((node.props.rotate ?? node.props.scale ?? node.props.transform) !== undefined ||
      isTransformed(node.parentNode))
  );
}

/** Turns a distance on screen into one along the node's axes. Undefined where they are the same. */
export function toLocal(node: ArkNode): DOMMatrix | undefined {
  if (!isTransformed(node)) return undefined;
  let total = new DOMMatrix();
  for (let step: ArkNode | null = node; step?.element; step = step.parentNode) {
    const { a, b, c, d } = new DOMMatrix(getComputedStyle(step.element).transform);
    total = new DOMMatrix([a, b, c, d, 0, 0]).multiply(total);
  }
  const inverse = total.inverse();
  return Number.isNaN(inverse.a) ? undefined : inverse;
}
