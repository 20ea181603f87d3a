import * as missing from '../../sdk/missing.generated.ts';
import { clamp } from '../../values/parse.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import type { Point, Rect } from './common2d.ts';
import { PathDirection, PathFillType } from './enums.ts';
import { boundsOf, cornersOf, Matrix } from './matrix.ts';
import { RoundRect } from './round-rect.ts';
import { arc, edgesOf, flatten, mix, windingAt, type Segment } from './segments.ts';
import { DrawingObject, radians } from './support.ts';
import { readSvgPath } from './svg-path.ts';

const QUARTER = Math.PI / 2;

export class Path extends DrawingObject {
  static {
    addStandIns(this.prototype, missing.drawing_Path);
  }

  private segments: Segment[] = [];
  private fillType = PathFillType.WINDING;

  constructor(source?: Path) {
    super();
    if (source) this.set(source);
  }

  set(source: Path): void {
    this.segments = [...source.segments];
    this.fillType = source.fillType;
  }

  private add(verb: Segment['verb'], ...points: Point[]): void {
    if (verb !== 'M' && (this.isEmpty() || this.isClosed())) this.add('M', this.getLastPoint());
    this.segments.push({ verb, points });
  }

  private addCurves([start, curves]: [Point, Segment[]], reachBy: 'M' | 'L'): void {
    this.add(this.isEmpty() ? 'M' : reachBy, start);
    this.segments.push(...curves);
  }

  private addOvalPart(
    { left, top, right, bottom }: Rect,
    start: number,
    sweep: number,
    reachBy: 'M' | 'L',
  ): void {
    const radius = { x: (right - left) / 2, y: (bottom - top) / 2 };
    this.addCurves(
      arc(
        { x: left + radius.x, y: top + radius.y },
        radius,
        radians(start),
        radians(clamp(sweep, -360, 360)),
      ),
      reachBy,
    );
  }

  moveTo(x: number, y: number): void {
    this.add('M', { x, y });
  }

  lineTo(x: number, y: number): void {
    this.add('L', { x, y });
  }

  quadTo(controlX: number, controlY: number, x: number, y: number): void {
    this.conicTo(controlX, controlY, x, y, 1);
  }

  /** Drawn as the cubic with the same ends, tangents and middle, which is exact at a weight of 1. */
  conicTo(controlX: number, controlY: number, x: number, y: number, weight: number): void {
    const control = { x: controlX, y: controlY };
    const share = weight > 0 ? (4 * weight) / (3 + 3 * weight) : 0;
    this.add('C', mix(this.getLastPoint(), control, share), mix({ x, y }, control, share), { x, y });
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.add('C', { x: x1, y: y1 }, { x: x2, y: y2 }, { x, y });
  }

  arcTo(
    left: number,
    top: number,
    right: number,
    bottom: number,
    startDegrees: number,
    sweepDegrees: number,
  ): void {
    this.addOvalPart({ left, top, right, bottom }, startDegrees, sweepDegrees, 'L');
  }

  private fromLast<Pairs extends number[]>(...offsets: Pairs): Pairs {
    const { x, y } = this.getLastPoint();
    return offsets.map((offset, index) => offset + (index % 2 ? y : x)) as Pairs;
  }

  rMoveTo(dx: number, dy: number): void {
    this.moveTo(...this.fromLast(dx, dy));
  }

  rLineTo(dx: number, dy: number): void {
    this.lineTo(...this.fromLast(dx, dy));
  }

  rQuadTo(dx1: number, dy1: number, dx: number, dy: number): void {
    this.quadTo(...this.fromLast(dx1, dy1, dx, dy));
  }

  rConicTo(dx1: number, dy1: number, dx: number, dy: number, weight: number): void {
    this.conicTo(...this.fromLast(dx1, dy1, dx, dy), weight);
  }

  rCubicTo(dx1: number, dy1: number, dx2: number, dy2: number, dx: number, dy: number): void {
    this.cubicTo(...this.fromLast(dx1, dy1, dx2, dy2, dx, dy));
  }

  close(): void {
    let start = this.segments.length - 1;
    while (start > 0 && this.segments[start].verb !== 'M') start--;
    if (start >= 0 && !this.isClosed()) this.add('Z', this.segments[start].points[0]);
  }

  addPolygon(points: readonly Point[], close: boolean): void {
    points.forEach(({ x, y }, index) => this.add(index ? 'L' : 'M', { x, y }));
    if (close) this.close();
  }

  addArc(rect: Rect, startDegrees: number, sweepDegrees: number): void {
    this.addOvalPart(rect, startDegrees, sweepDegrees, 'M');
  }

  /** `start` is 0, 1, 2 or 3 for the top, right, bottom or left. */
  addOval(rect: Rect, start: number, direction = PathDirection.CLOCKWISE): void {
    this.addArc(rect, (start - 1) * 90, direction === PathDirection.CLOCKWISE ? 360 : -360);
    this.close();
  }

  addCircle(x: number, y: number, radius: number, direction?: PathDirection): void {
    if (radius > 0)
      this.addOval(
        { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius },
        1,
        direction,
      );
  }

  addRect(rect: Rect, direction = PathDirection.CLOCKWISE): void {
    const [first, ...rest] = cornersOf(rect);
    this.addPolygon([first, ...(direction === PathDirection.CLOCKWISE ? rest : rest.reverse())], true);
  }

  addRoundRect(roundRect: RoundRect, direction = PathDirection.CLOCKWISE): void {
    const [rect, radii] = RoundRect.outline(roundRect);
    const clockwise = direction === PathDirection.CLOCKWISE;
    for (const corner of clockwise ? [0, 1, 2, 3] : [0, 3, 2, 1]) {
      const [{ x, y }, radius] = [cornersOf(rect)[corner], radii[corner]];
      const centre = {
        x: x + (corner % 3 ? -radius.x : radius.x),
        y: y + (corner < 2 ? radius.y : -radius.y),
      };
      this.addCurves(
        arc(centre, radius, (corner + (clockwise ? 2 : 3)) * QUARTER, clockwise ? QUARTER : -QUARTER),
        corner ? 'L' : 'M',
      );
    }
    this.close();
  }

  addPath(path: Path, matrix?: Matrix | null): void {
    const copy = new Path(path);
    if (matrix) copy.transform(matrix);
    for (const segment of copy.segments) this.segments.push(segment);
  }

  /** Replaces the path with SVG path data. Malformed data gives false and changes nothing. */
  buildFromSvgString(data: string): boolean {
    const read = new Path();
    if (!readSvgPath(data, read)) return false;
    this.segments = read.segments;
    return true;
  }

  convertToSvgString(): string {
    return this.segments
      .map(({ verb, points }) =>
        verb === 'Z' ? verb : verb + points.map(({ x, y }) => `${x} ${y}`).join(' '),
      )
      .join('');
  }

  transform(matrix: Matrix): void {
    this.segments = this.segments.map(({ verb, points }) => ({ verb, points: matrix.mapPoints(points) }));
  }

  /** A moved copy. */
  offset(dx: number, dy: number): Path {
    const [moved, matrix] = [new Path(this), new Matrix()];
    matrix.setTranslation(dx, dy);
    moved.transform(matrix);
    return moved;
  }

  reset(): void {
    this.set(new Path());
  }

  rewind(): void {
    this.reset();
  }

  setFillType(fillType: PathFillType): void {
    this.fillType = fillType;
  }

  getFillType(): PathFillType {
    return this.fillType;
  }

  isInverseFillType(): boolean {
    return this.fillType >= PathFillType.INVERSE_WINDING;
  }

  toggleInverseFillType(): void {
    this.fillType ^= PathFillType.INVERSE_WINDING;
  }

  isEmpty(): boolean {
    return this.segments.length === 0;
  }

  isClosed(): boolean {
    return this.segments.at(-1)?.verb === 'Z';
  }

  isEqual(other: Path): boolean {
    return this.fillType === other.fillType && this.convertToSvgString() === other.convertToSvgString();
  }

  getLastPoint(): Point {
    return { x: 0, y: 0, ...this.segments.at(-1)?.points.at(-1) };
  }

  getBounds(): Rect {
    return boundsOf(flatten(this.segments, false).flat());
  }

  contains(x: number, y: number): boolean {
    const winding = windingAt(this.segments, x, y);
    return (
      ((this.fillType & PathFillType.EVEN_ODD ? winding % 2 : winding) !== 0) !== this.isInverseFillType()
    );
  }

  /** Of the first contour, as on a device. */
  getLength(forceClosed: boolean): number {
    return edgesOf(flatten(this.segments, forceClosed)[0]).reduce((sum, [, , length]) => sum + length, 0);
  }

  /** Writes the point `distance` along the first contour, and the direction there. */
  getPositionAndTangent(forceClosed: boolean, distance: number, position: Point, tangent: Point): boolean {
    const edges = edgesOf(flatten(this.segments, forceClosed)[0]).filter(([, , length]) => length > 0);
    let left = Math.max(0, distance);
    for (const [from, to, length] of edges) {
      Object.assign(position, mix(from, to, Math.min(1, left / length)));
      Object.assign(tangent, { x: (to.x - from.x) / length, y: (to.y - from.y) / length });
      if ((left -= length) <= 0) break;
    }
    return edges.length > 0;
  }

  static toPath2D({ segments }: Path): Path2D {
    const path = new Path2D();
    for (const {
      verb,
      points: [a, b, c],
    } of segments) {
      if (verb === 'M') path.moveTo(a.x, a.y);
      else if (verb === 'L') path.lineTo(a.x, a.y);
      else if (verb === 'C') path.bezierCurveTo(a.x, a.y, b.x, b.y, c.x, c.y);
      else path.closePath();
    }
    return path;
  }
}
