import { argbToCss } from '../../values/color.ts';
import { warn } from '../../values/report.ts';
import type { Rect } from '../drawing/common2d.ts';
import { Path } from '../drawing/path.ts';
import { roundOut, type Area } from '../gpu/area.ts';
import { Raster } from '../gpu/raster.ts';
import { badPath } from '../messages.ts';
import { colorOr, lengthOf, mapCorners, mapEdges, numberOr, type Corners, type Vector2 } from './values.ts';

export interface Outline {
  /** Equal for equal outlines. */
  readonly key: string;
  readonly bounds: Area;
  trace(): Path2D;
}

/** A shape as it was when a node took it. */
export interface Stencil {
  readonly outline: Outline;
  /** What its raster covers. */
  readonly area: Area;
  /** White, of varying alpha. */
  rasterise(scale: number): Raster;
}

const BLACK = 0xff000000;
const outlines = /* @__PURE__ */ new WeakMap<Shape, Outline>();

export function roundRectPath({ left, top, right, bottom }: Area, radii: Corners<number | Vector2>): Path2D {
  const path = new Path2D();
  const clockwise = [radii.topLeft, radii.topRight, radii.bottomRight, radii.bottomLeft];
  path.roundRect(left, top, Math.max(0, right - left), Math.max(0, bottom - top), clockwise);
  return path;
}

export function roundRectOutline(bounds: Area, radii: Corners<number | Vector2>): Outline {
  return { key: JSON.stringify([bounds, radii]), bounds, trace: () => roundRectPath(bounds, radii) };
}

const areaOf = (rect: Rect | undefined): Area => mapEdges(rect, (edge) => numberOr(edge, 0));

interface RoundRect {
  rect: Rect;
  corners: Corners<Vector2>;
}

interface Circle {
  centerX: number;
  centerY: number;
  radius: number;
}

const NO_SHAPE = { rect: null, roundRect: null, circle: null, oval: null, path: null };

function setOutline(shape: Shape, given: Partial<Shape>, outline: Outline): void {
  outlines.set(Object.assign(shape, NO_SHAPE, given), outline);
}

function ovalOutline(oval: Rect): Outline {
  const bounds = areaOf(oval);
  const radii = {
    x: lengthOf((bounds.right - bounds.left) / 2),
    y: lengthOf((bounds.bottom - bounds.top) / 2),
  };
  return roundRectOutline(
    bounds,
    mapCorners(undefined, () => radii),
  );
}

/** One outline, in px from the node's corner. Each call replaces the last. */
class Shape {
  // What was last set, under a device's names.
  readonly rect: Rect | null = null;
  readonly roundRect: RoundRect | null = null;
  readonly circle: Circle | null = null;
  readonly oval: Rect | null = null;
  readonly path: { commands: string } | null = null;

  get [Symbol.toStringTag](): string {
    return 'Shape';
  }

  setRectShape(rect: Rect): void {
    setOutline(
      this,
      { rect },
      roundRectOutline(
        areaOf(rect),
        mapCorners(undefined, () => 0),
      ),
    );
  }

  setRoundRectShape(roundRect: RoundRect): void {
    const radii = mapCorners(roundRect?.corners, (by) => ({ x: lengthOf(by?.x), y: lengthOf(by?.y) }));
    setOutline(this, { roundRect }, roundRectOutline(areaOf(roundRect?.rect), radii));
  }

  setCircleShape(circle: Circle): void {
    const [x, y, radius] = [circle?.centerX, circle?.centerY, lengthOf(circle?.radius)];
    setOutline(
      this,
      { circle },
      ovalOutline({ left: x - radius, top: y - radius, right: x + radius, bottom: y + radius }),
    );
  }

  setOvalShape(oval: Rect): void {
    setOutline(this, { oval }, ovalOutline(oval));
  }

  setCommandPath(path: { commands: string }): void {
    const commands = path?.commands;
    const parsed = new Path();
    if (typeof commands !== 'string' || !parsed.buildFromSvgString(commands))
      return warn(badPath(commands), 'setCommandPath()');
    setOutline(
      this,
      { path },
      { key: commands, bounds: parsed.getBounds(), trace: () => Path.toPath2D(parsed) },
    );
  }
}

/** Cuts a RenderNode to an outline. Assign it again after changing it. */
export class ShapeClip extends Shape {}

/** Shows a RenderNode through the alpha of a filled and stroked outline. Assign it again after changing it. */
export class ShapeMask extends Shape {
  fillColor = BLACK;
  strokeColor = BLACK;
  /** In px. */
  strokeWidth = 0;
}

/** Null for a shape with no outline, which hides nothing. */
export function stencilOf(shape: ShapeClip | ShapeMask | undefined): Stencil | null {
  const outline = shape && outlines.get(shape);
  if (!outline) return null;
  const { fillColor, strokeColor, strokeWidth } = shape as Partial<ShapeMask>;
  const [fill, stroke] = [fillColor, strokeColor].map((argb) => argbToCss(colorOr(argb, BLACK) | 0xffffff));
  const width = lengthOf(strokeWidth);
  // A mitre reaches at most two widths past its corner.
  const area = roundOut(outline.bounds, 2 * width + 1);
  const rasterise = (scale: number): Raster =>
    Raster.shape(`shape ${outline.key} ${fill} ${stroke} ${width}`, area, scale, (context) => {
      const path = outline.trace();
      Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth: width, miterLimit: 4 });
      context.fill(path);
      if (width > 0) context.stroke(path);
    });
  return { outline, area, rasterise };
}
