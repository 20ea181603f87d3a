import type { Matrix } from '../gpu/display-list.ts';
import type { NodeState } from './state.ts';
import { IDENTITY_4 } from './values.ts';

/** How far away, in vp, the camera is that sees a rotation about x or y. */
const CAMERA = 576;

function spatialMatrix({ rotation, scale, transform }: NodeState, density: number): DOMMatrix {
  const matrix = new DOMMatrix();
  if (rotation.x || rotation.y) matrix.m34 = -1 / (CAMERA * density);
  return matrix
    .rotateSelf(rotation.x, 0, 0)
    .rotateSelf(0, rotation.y, 0)
    .rotateSelf(0, 0, rotation.z)
    .scaleSelf(scale.x, scale.y)
    .multiplySelf(new DOMMatrix([...transform]));
}

/** Writes a node's own transform, in px from its corner. Each node is flat, as in CSS. */
export function ownMatrix(
  out: Matrix,
  node: NodeState,
  width: number,
  height: number,
  density: number,
): void {
  const { rotation, scale, pivot, translation } = node;
  if (rotation.x || rotation.y || node.transform !== IDENTITY_4) {
    const m = spatialMatrix(node, density);
    out.set([m.m11, m.m12, m.m14, m.m21, m.m22, m.m24, m.m41, m.m42, m.m44]);
  } else {
    const angle = (rotation.z * Math.PI) / 180;
    const sin = Math.sin(angle);
    const cos = Math.cos(angle);
    out[0] = cos * scale.x;
    out[1] = sin * scale.x;
    out[3] = -sin * scale.y;
    out[4] = cos * scale.y;
    out[2] = out[5] = out[6] = out[7] = 0;
    out[8] = 1;
  }
  // Move the pivot to the origin beforehand; afterwards, move it back and on by the translation.
  const pivotX = pivot.x * width;
  const pivotY = pivot.y * height;
  for (let row = 0; row < 3; row++) out[6 + row] -= out[row] * pivotX + out[3 + row] * pivotY;
  for (let column = 0; column < 9; column += 3) {
    out[column] += (pivotX + translation.x) * out[column + 2];
    out[column + 1] += (pivotY + translation.y) * out[column + 2];
  }
}

export function translate(out: Matrix, matrix: Matrix, x: number, y: number): void {
  for (let row = 0; row < 3; row++) {
    out[row] = matrix[row];
    out[3 + row] = matrix[3 + row];
    out[6 + row] = matrix[row] * x + matrix[3 + row] * y + matrix[6 + row];
  }
}

/** Makes `inner` apply before what `matrix` already does. */
export function multiply(matrix: Matrix, inner: Matrix): void {
  for (let row = 0; row < 3; row++) {
    const x = matrix[row];
    const y = matrix[3 + row];
    const w = matrix[6 + row];
    for (let column = 0; column < 9; column += 3)
      matrix[column + row] = x * inner[column] + y * inner[column + 1] + w * inner[column + 2];
  }
}

/** A node's transform as the `transform` attribute stores it: in vp, as the size is, and about the middle. */
export function matrixAttribute(node: NodeState, width: number, height: number, density: number): number[] {
  const [middleX, middleY] = [(width * density) / 2, (height * density) / 2];
  const m = new Float64Array(9);
  ownMatrix(m, node, 2 * middleX, 2 * middleY, density);
  translate(m, m, middleX, middleY);
  const column = (at: number, scale: number): number[] => {
    const w = m[at + 2];
    return [(m[at] - middleX * w) / density, (m[at + 1] - middleY * w) / density, 0, w].map(
      (entry) => entry * scale,
    );
  };
  return [...column(0, density), ...column(3, density), 0, 0, 1, 0, ...column(6, 1)];
}

/** The magnification to rasterise at. It goes in steps, so that a zoom does not rasterise in every frame. */
export function rasterScale(m: Matrix): number {
  const squared = Math.max(m[0] * m[0] + m[1] * m[1], m[3] * m[3] + m[4] * m[4]);
  return squared <= 1.1 ? 1 : squared <= 4.4 ? 2 : 4;
}
