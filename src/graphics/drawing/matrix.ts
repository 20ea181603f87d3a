import * as missing from '../../sdk/missing.generated.ts';
import { warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import type { Point, Rect } from './common2d.ts';
import { DrawingObject, invalid, radians } from './support.ts';

const IDENTITY: readonly number[] = [1, 0, 0, 0, 1, 0, 0, 0, 1];

function product(a: readonly number[], b: readonly number[]): number[] {
  return IDENTITY.map((_, index) => {
    const [row, column] = [index - (index % 3), index % 3];
    return a[row] * b[column] + a[row + 1] * b[column + 3] + a[row + 2] * b[column + 6];
  });
}

/** A linear map that leaves the point (x, y) where it is. */
function about(a: number, b: number, c: number, d: number, x: number, y: number): number[] {
  return [a, b, x - a * x - b * y, c, d, y - c * x - d * y, 0, 0, 1];
}

function rotation(degrees: number, x: number, y: number): number[] {
  const [sin, cos] = [Math.sin, Math.cos].map((of) => Math.round(of(radians(degrees)) * 1e12) / 1e12);
  return about(cos, -sin, sin, cos, x, y);
}

const translation = (dx: number, dy: number): number[] => [1, 0, dx, 0, 1, dy, 0, 0, 1];

export function boundsOf(points: readonly Point[]): Rect {
  const { x, y } = points[0] ?? { x: 0, y: 0 };
  const bounds = { left: x, top: y, right: x, bottom: y };
  for (const point of points) {
    bounds.left = Math.min(bounds.left, point.x);
    bounds.top = Math.min(bounds.top, point.y);
    bounds.right = Math.max(bounds.right, point.x);
    bounds.bottom = Math.max(bounds.bottom, point.y);
  }
  return bounds;
}

/** Clockwise from the top left. */
export function cornersOf({ left, top, right, bottom }: Rect): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

/** A 3 by 3 matrix, row by row. */
export class Matrix extends DrawingObject {
  static {
    addStandIns(this.prototype, missing.drawing_Matrix);
  }

  private values: readonly number[];

  constructor(source?: Matrix) {
    super();
    this.values = source?.values ?? IDENTITY;
  }

  setMatrix(values: number[] | Matrix): void {
    const next = values instanceof Matrix ? values.values : values;
    if (next?.length !== 9)
      throw invalid('Matrix.setMatrix', 'A matrix has nine values.', 'Give three rows of three.');
    this.values = [...next];
  }

  reset(): void {
    this.values = IDENTITY;
  }

  setRotation(degrees: number, x: number, y: number): void {
    this.values = rotation(degrees, x, y);
  }

  setScale(sx: number, sy: number, x: number, y: number): void {
    this.values = about(sx, 0, 0, sy, x, y);
  }

  setSkew(kx: number, ky: number, x: number, y: number): void {
    this.values = about(1, kx, ky, 1, x, y);
  }

  setTranslation(dx: number, dy: number): void {
    this.values = translation(dx, dy);
  }

  setConcat(a: Matrix, b: Matrix): void {
    this.values = product(a.values, b.values);
  }

  preConcat(other: Matrix): void {
    this.setConcat(this, other);
  }

  postConcat(other: Matrix): void {
    this.setConcat(other, this);
  }

  preRotate(degrees: number, x: number, y: number): void {
    this.values = product(this.values, rotation(degrees, x, y));
  }

  postRotate(degrees: number, x: number, y: number): void {
    this.values = product(rotation(degrees, x, y), this.values);
  }

  preScale(sx: number, sy: number, x: number, y: number): void {
    this.values = product(this.values, about(sx, 0, 0, sy, x, y));
  }

  postScale(sx: number, sy: number, x: number, y: number): void {
    this.values = product(about(sx, 0, 0, sy, x, y), this.values);
  }

  preSkew(kx: number, ky: number, x: number, y: number): void {
    this.values = product(this.values, about(1, kx, ky, 1, x, y));
  }

  postSkew(kx: number, ky: number, x: number, y: number): void {
    this.values = product(about(1, kx, ky, 1, x, y), this.values);
  }

  preTranslate(dx: number, dy: number): void {
    this.values = product(this.values, translation(dx, dy));
  }

  postTranslate(dx: number, dy: number): void {
    this.values = product(translation(dx, dy), this.values);
  }

  getValue(index: number): number {
    if (index in this.values) return this.values[index];
    throw invalid('Matrix.getValue', `A matrix has no value ${index}.`, 'Use an index from 0 to 8.');
  }

  getAll(): number[] {
    return [...this.values];
  }

  isEqual(other: Matrix): boolean {
    return this.values.every((value, index) => value === other.values[index]);
  }

  isIdentity(): boolean {
    return this.isEqual(new Matrix());
  }

  isAffine(): boolean {
    return this.values[6] === 0 && this.values[7] === 0 && this.values[8] === 1;
  }

  /** Writes the inverse to `result`, if there is one. */
  invert(result: Matrix): boolean {
    const [a, b, c, d, e, f, g, h, i] = this.values;
    const adjugate = [
      e * i - f * h,
      c * h - b * i,
      b * f - c * e,
      f * g - d * i,
      a * i - c * g,
      c * d - a * f,
      d * h - e * g,
      b * g - a * h,
      a * e - b * d,
    ];
    const determinant = a * adjugate[0] + b * adjugate[3] + c * adjugate[6];
    if (!determinant) return false;
    result.values = adjugate.map((value) => value / determinant);
    return true;
  }

  mapPoints(points: readonly Point[]): Point[] {
    const [a, b, c, d, e, f, g, h, i] = this.values;
    return points.map(({ x, y }) => {
      const depth = g * x + h * y + i;
      return { x: (a * x + b * y + c) / depth, y: (d * x + e * y + f) / depth };
    });
  }

  /** Writes the bounds of the mapped `source` to `result`. True if they are the mapped shape itself. */
  mapRect(result: Rect, source: Rect): boolean {
    Object.assign(result, boundsOf(this.mapPoints(cornersOf(source))));
    const [a, b, , d, e] = this.values;
    return this.isAffine() && ((b === 0 && d === 0) || (a === 0 && e === 0));
  }
}

export function toDomMatrix(matrix: Matrix): DOMMatrix {
  if (!matrix.isAffine()) warnUnsupported('Perspective in a drawing.Matrix');
  const [a, c, e, b, d, f] = matrix.getAll();
  return new DOMMatrix([a, b, c, d, e, f]);
}

export function fromDomMatrix({ a, b, c, d, e, f }: DOMMatrix): Matrix {
  const matrix = new Matrix();
  matrix.setMatrix([a, c, e, b, d, f, 0, 0, 1]);
  return matrix;
}
