import { PixelMap, surfaceOf } from '../pixel-map.ts';
import type { Rect } from './common2d.ts';
import type { Context2D } from './effects.ts';
import { ClipOp, PathFillType } from './enums.ts';
import { fromDomMatrix, toDomMatrix, type Matrix } from './matrix.ts';
import { DEFAULT_PAINT, Paint, type Brush, type PaintState } from './paint.ts';
import { paintWith } from './painting.ts';
import { Path } from './path.ts';
import type { RoundRect } from './round-rect.ts';
import { DrawingObject, radians } from './support.ts';

const FAR = 1e6;
export const EVERYWHERE: Rect = { left: -FAR, top: -FAR, right: FAR, bottom: FAR };

export function pathOf(build: (path: Path) => void): Path {
  const path = new Path();
  build(path);
  return path;
}

/** The area that a path fills, or all but that. */
export function areaOf(path: Path, outside = false): [Path2D, CanvasFillRule] {
  const shape = Path.toPath2D(path);
  if (path.isInverseFillType() === outside)
    return [shape, path.getFillType() & PathFillType.EVEN_ODD ? 'evenodd' : 'nonzero'];
  shape.rect(-FAR, -FAR, 2 * FAR, 2 * FAR);
  return [shape, 'evenodd'];
}

/** The half of Canvas that says where drawing goes: the matrix, the clip and their stack. */
export class CanvasState extends DrawingObject {
  private surface: Context2D;
  private readonly pixelMap?: PixelMap;
  private readonly origin: DOMMatrix;
  /** An entry for each save. A layer's holds the context that it goes back onto. */
  private readonly saved: ({ below: Context2D; paint: PaintState } | null)[] = [];

  /** A context's present transform becomes the origin. `size`, in px, is what `getWidth` and `getHeight` give. */
  constructor(
    target: PixelMap | Context2D,
    private readonly size?: { width: number; height: number },
  ) {
    super();
    if (target instanceof PixelMap) this.pixelMap = target;
    this.surface = target instanceof PixelMap ? surfaceOf(target) : target;
    this.origin = this.surface.getTransform();
  }

  protected get context(): Context2D {
    if (this.pixelMap) PixelMap.changed(this.pixelMap);
    return this.surface;
  }

  getWidth(): number {
    return (this.size ?? this.surface.canvas).width;
  }

  getHeight(): number {
    return (this.size ?? this.surface.canvas).height;
  }

  /** Gives the count before the save, for `restoreToCount`. */
  save(): number {
    this.context.save();
    return this.saved.push(null);
  }

  /** Until `restore`, drawing goes to a layer, which is then put down with the brush's alpha, filters and blend mode. */
  saveLayer(rect?: Rect | null, brush?: Brush | null): number {
    const below = this.context;
    below.save();
    if (rect) this.clipRect(rect);
    this.surface = new OffscreenCanvas(below.canvas.width || 1, below.canvas.height || 1).getContext(
      '2d',
    ) as Context2D;
    this.surface.setTransform(below.getTransform());
    return this.saved.push({ below, paint: brush ? Paint.stateOf(brush) : DEFAULT_PAINT });
  }

  restore(): void {
    const layer = this.saved.pop();
    if (layer === undefined) return;
    if (layer) {
      const { canvas } = this.surface;
      const untransformed = (draw: (context: Context2D) => void) => (context: Context2D) => {
        context.resetTransform();
        draw(context);
      };
      paintWith(
        layer.below,
        layer.paint,
        untransformed((context) => context.drawImage(canvas, 0, 0)),
        untransformed((context) => context.fillRect(0, 0, canvas.width, canvas.height)),
      );
      this.surface = layer.below;
    }
    this.context.restore();
  }

  getSaveCount(): number {
    return this.saved.length + 1;
  }

  restoreToCount(count: number): void {
    while (this.getSaveCount() > Math.max(1, count)) this.restore();
  }

  translate(dx: number, dy: number): void {
    this.context.translate(dx, dy);
  }

  scale(sx: number, sy: number): void {
    this.context.scale(sx, sy);
  }

  skew(kx: number, ky: number): void {
    this.context.transform(1, ky, kx, 1, 0, 0);
  }

  rotate(degrees: number, x = 0, y = 0): void {
    this.translate(x, y);
    this.context.rotate(radians(degrees));
    this.translate(-x, -y);
  }

  concatMatrix(matrix: Matrix): void {
    this.context.setTransform(this.context.getTransform().multiply(toDomMatrix(matrix)));
  }

  setMatrix(matrix: Matrix): void {
    this.resetMatrix();
    this.concatMatrix(matrix);
  }

  resetMatrix(): void {
    this.context.setTransform(this.origin);
  }

  getTotalMatrix(): Matrix {
    return fromDomMatrix(this.origin.inverse().multiply(this.surface.getTransform()));
  }

  /** The browser decides whether a clip's edge is smoothed. */
  clipPath(path: Path, operation = ClipOp.INTERSECT, _antiAlias?: boolean): void {
    this.context.clip(...areaOf(path, operation === ClipOp.DIFFERENCE));
  }

  clipRect(rect: Rect, operation?: ClipOp, antiAlias?: boolean): void {
    this.clipPath(
      pathOf((path) => path.addRect(rect)),
      operation,
      antiAlias,
    );
  }

  clipRoundRect(roundRect: RoundRect, operation?: ClipOp, antiAlias?: boolean): void {
    this.clipPath(
      pathOf((path) => path.addRoundRect(roundRect)),
      operation,
      antiAlias,
    );
  }
}
