import { paintedSize, positionInParent, type Point } from '../node/geometry.ts';
import type { ArkNode } from '../node/node.ts';
import { toVp } from '../values/length.ts';

/** From the node's coordinates to its parent's. From the props, so it needs no element and no paint. */
export function matrixInParent(node: ArkNode): DOMMatrix {
  const { translate, rotate, scale, transform } = node.props;
  const { x, y } = positionInParent(node);
  const matrix = new DOMMatrix().translateSelf(x, y);
  if (!translate && !rotate && !scale && !transform) return matrix;
  const { width, height } = paintedSize(node);
  const pivotX = toVp(rotate?.centerX ?? scale?.centerX ?? width / 2, width);
  const pivotY = toVp(rotate?.centerY ?? scale?.centerY ?? height / 2, height);
  matrix.translateSelf(pivotX, pivotY);
  if (translate) matrix.translateSelf(toVp(translate.x, width), toVp(translate.y, height));
  if (rotate) matrix.rotateAxisAngleSelf(rotate.x, rotate.y, rotate.z, rotate.angle);
  if (scale) matrix.scaleSelf(scale.x, scale.y);
  if (transform) matrix.multiplySelf(new DOMMatrix(transform));
  return matrix.translateSelf(-pivotX, -pivotY);
}

/** From the node's coordinates to those of the top of its tree. */
export function matrixInTree(node: ArkNode): DOMMatrix {
  const matrix = new DOMMatrix();
  for (let step: ArkNode | null = node; step; step = step.parentNode)
    matrix.preMultiplySelf(matrixInParent(step));
  return matrix;
}

export function mapPoint(matrix: DOMMatrix, point: Point = { x: 0, y: 0 }): Point {
  const { x, y } = matrix.transformPoint({ x: point.x, y: point.y });
  return { x, y };
}

export function topOf(node: ArkNode): ArkNode {
  return node.parentNode ? topOf(node.parentNode) : node;
}

/** The page is the window, and the browser's viewport is the screen. */
export function onScreen(node: ArkNode, inPage: Point): Point {
  const page = topOf(node).element?.getBoundingClientRect();
  return { x: inPage.x + (page?.x ?? 0), y: inPage.y + (page?.y ?? 0) };
}
