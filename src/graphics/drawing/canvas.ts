import * as missing from '../../sdk/missing.generated.ts';
import { argbToCss } from '../../values/color.ts';
import { warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { surfaceOf, type PixelMap } from '../pixel-map.ts';
import { areaOf, CanvasState, EVERYWHERE, pathOf } from './canvas-state.ts';
import type { Color, Point, Rect } from './common2d.ts';
import type { Context2D, SamplingOptions } from './effects.ts';
import { BlendMode, CapStyle, FilterMode, PathFillType, PointMode, type SrcRectConstraint } from './enums.ts';
import {
  applyStroke,
  DEFAULT_PAINT,
  Paint,
  reachesPastShape,
  type Brush,
  type PaintState,
  type Pen,
} from './paint.ts';
import { paintWith, type Draw } from './painting.ts';
import { Path } from './path.ts';
import type { RoundRect } from './round-rect.ts';
import { placeOf, toArgb, type ColorArguments } from './support.ts';
import { Font, TextBlob } from './text.ts';

/** Draws, in px, on a PixelMap or a Canvas 2D context. A shape is filled by the brush, then outlined by the pen. */
export class Canvas extends CanvasState {
  static {
    addStandIns(this.prototype, missing.drawing_Canvas);
  }

  private brush: PaintState | undefined;
  private pen: PaintState | undefined;

  /** Later changes to the brush count only once it is attached again. */
  attachBrush(brush: Brush): void {
    this.brush = Paint.stateOf(brush);
  }

  attachPen(pen: Pen): void {
    this.pen = Paint.stateOf(pen);
  }

  detachBrush(): void {
    this.brush = undefined;
  }

  detachPen(): void {
    this.pen = undefined;
  }

  /** With nothing attached, shapes are filled in black. */
  private get filling(): PaintState | undefined {
    return this.brush ?? (this.pen ? undefined : DEFAULT_PAINT);
  }

  private using(paint: PaintState | undefined, draw: Draw, outline?: Draw): void {
    if (paint) paintWith(this.context, paint, draw, outline);
  }

  /** For lines and text, which cannot be clipped to, and whose shape a shader's matrix would bend. */
  private tracing(paint: PaintState | undefined, draw: Draw): void {
    if (paint?.shader?.matrix) warnUnsupported("A drawing.ShaderEffect's matrix on lines or text");
    if (paint && reachesPastShape(paint.blendMode)) {
      warnUnsupported(`drawing.BlendMode.${BlendMode[paint.blendMode]} on lines or text`);
      paint = { ...paint, blendMode: BlendMode.SRC_OVER };
    }
    this.using(paint, (context, used) => {
      applyStroke(context, used);
      draw(context, used);
    });
  }

  private fill(path: Path, paint: PaintState | undefined): void {
    this.using(paint, (context, { blendMode, shader }) => {
      const [shape, rule] = areaOf(path);
      if (reachesPastShape(blendMode)) context.clip(shape, rule);
      if (!shader?.matrix) return context.fill(shape, rule);
      // A gradient has no matrix of its own: move the canvas, and the shape back.
      const movedBack = new Path2D();
      movedBack.addPath(shape, shader.matrix.inverse());
      context.setTransform(context.getTransform().multiply(shader.matrix));
      context.fill(movedBack, rule);
    });
  }

  private stroke(path: Path, paint: PaintState | undefined): void {
    this.tracing(paint, (context) => context.stroke(Path.toPath2D(path)));
  }

  private flood(paint: PaintState): void {
    this.fill(
      pathOf((path) => path.addRect(EVERYWHERE)),
      paint,
    );
  }

  drawPath(path: Path): void {
    this.fill(path, this.filling);
    this.stroke(path, this.pen);
  }

  drawRect(rect: Rect): void;
  drawRect(left: number, top: number, right: number, bottom: number): void;
  drawRect(left: Rect | number, top = 0, right = 0, bottom = 0): void {
    this.drawPath(
      pathOf((path) => path.addRect(typeof left === 'number' ? { left, top, right, bottom } : left)),
    );
  }

  drawRoundRect(roundRect: RoundRect): void {
    this.drawPath(pathOf((path) => path.addRoundRect(roundRect)));
  }

  drawNestedRoundRect(outer: RoundRect, inner: RoundRect): void {
    const path = new Path();
    path.addRoundRect(outer);
    path.addRoundRect(inner);
    path.setFillType(PathFillType.EVEN_ODD);
    this.drawPath(path);
  }

  drawCircle(x: number, y: number, radius: number): void {
    this.drawPath(pathOf((path) => path.addCircle(x, y, radius)));
  }

  drawOval(oval: Rect): void {
    this.drawPath(pathOf((path) => path.addOval(oval, 1)));
  }

  drawArc(oval: Rect, startDegrees: number, sweepDegrees: number): void {
    this.drawArcWithCenter(oval, startDegrees, sweepDegrees, false);
  }

  drawArcWithCenter(oval: Rect, startDegrees: number, sweepDegrees: number, useCenter: boolean): void {
    const path = pathOf((arc) => arc.addArc(oval, startDegrees, sweepDegrees));
    if (useCenter) {
      path.lineTo((oval.left + oval.right) / 2, (oval.top + oval.bottom) / 2);
      path.close();
    }
    this.drawPath(path);
  }

  drawLine(x0: number, y0: number, x1: number, y1: number): void {
    this.drawPoints(
      [
        { x: x0, y: y0 },
        { x: x1, y: y1 },
      ],
      PointMode.LINES,
    );
  }

  drawPoint(x: number, y: number): void {
    this.drawPoints([{ x, y }]);
  }

  drawPoints(points: readonly Point[], mode = PointMode.POINTS): void {
    const paint = this.pen ?? this.brush ?? DEFAULT_PAINT;
    const path = new Path();
    const radius = (paint.width || 1) / 2;
    points.forEach(({ x, y }, index) => {
      if (mode === PointMode.POINTS) {
        if (paint.cap === CapStyle.ROUND_CAP) path.addCircle(x, y, radius);
        else path.addRect({ left: x - radius, top: y - radius, right: x + radius, bottom: y + radius });
      } else if (mode === PointMode.LINES ? index % 2 : index)
        path.addPolygon([points[index - 1], { x, y }], false);
    });
    if (mode === PointMode.POINTS) this.fill(path, paint);
    else this.stroke(path, paint);
  }

  drawColor(color: Color | number, blendMode?: BlendMode): void;
  drawColor(alpha: number, red: number, green: number, blue: number, blendMode?: BlendMode): void;
  drawColor(...given: (Color | number | undefined)[]): void {
    const color = given.splice(0, given.length > 2 ? 4 : 1) as ColorArguments;
    this.flood({
      ...DEFAULT_PAINT,
      argb: toArgb('Canvas.drawColor', ...color),
      blendMode: (given[0] as BlendMode) ?? BlendMode.SRC_OVER,
    });
  }

  clear(color: Color | number): void {
    this.drawColor(color, BlendMode.SRC);
  }

  drawBackground(brush: Brush): void {
    this.flood(Paint.stateOf(brush));
  }

  /** `y` is the baseline. */
  drawTextBlob({ runs, font }: TextBlob, x: number, y: number): void {
    const write =
      (method: 'fillText' | 'strokeText') =>
      (context: Context2D, { shadow }: PaintState) => {
        Object.assign(context, { font: Font.css(font), textAlign: 'left', textBaseline: 'alphabetic' });
        if (shadow)
          Object.assign(context, {
            shadowBlur: shadow.blurRadius,
            shadowOffsetX: shadow.x,
            shadowOffsetY: shadow.y,
            shadowColor: argbToCss(shadow.color),
          });
        for (const run of runs) {
          context.save();
          // Stretched about the run's own start, which stays where it is, as does a shader.
          const [left, baseline] = [x + run.x, y + run.y];
          context.transform(
            font.getScaleX(),
            0,
            font.getSkewX(),
            1,
            left * (1 - font.getScaleX()) - baseline * font.getSkewX(),
            0,
          );
          context[method](run.text, left, baseline);
          context.restore();
        }
      };
    this.tracing(this.filling, write('fillText'));
    this.tracing(this.pen, write('strokeText'));
  }

  drawSingleCharacter(text: string, font: Font, x: number, y: number): void {
    this.drawTextBlob(TextBlob.makeFromString(text, font), x, y);
  }

  drawImage(pixelMap: PixelMap, left: number, top: number, sampling?: SamplingOptions): void {
    const { width, height } = surfaceOf(pixelMap).canvas;
    this.drawImageRect(pixelMap, { left, top, right: left + width, bottom: top + height }, sampling);
  }

  drawImageRect(pixelMap: PixelMap, target: Rect, sampling?: SamplingOptions): void {
    const { width, height } = surfaceOf(pixelMap).canvas;
    this.drawImageRectWithSrc(pixelMap, { left: 0, top: 0, right: width, bottom: height }, target, sampling);
  }

  /** Sampling stays inside `source`, which meets either constraint. */
  drawImageRectWithSrc(
    pixelMap: PixelMap,
    source: Rect,
    target: Rect,
    sampling?: SamplingOptions,
    _constraint?: SrcRectConstraint,
  ): void {
    const draw: Draw = (context, { blendMode }) => {
      if (reachesPastShape(blendMode)) this.clipRect(target);
      context.imageSmoothingEnabled = sampling?.filterMode === FilterMode.FILTER_MODE_LINEAR;
      context.drawImage(surfaceOf(pixelMap).canvas, ...placeOf(source), ...placeOf(target));
    };
    this.using(this.brush ?? DEFAULT_PAINT, draw, (context) => context.fillRect(...placeOf(target)));
  }
}
