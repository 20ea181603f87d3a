// Puts one call's drawing down with a paint, through the paint's filters.
import { warnUnsupported } from '../../values/report.ts';
import type { Context2D } from './effects.ts';
import { BlendMode, BlurType } from './enums.ts';
import { applyPaint, DEFAULT_PAINT, reachesPastShape, type PaintState } from './paint.ts';
import { combine, layerLike } from './pixels.ts';
import { FILTER } from './support.ts';

export type Draw = (context: Context2D, paint: PaintState) => void;

const recolored = /* @__PURE__ */ new WeakMap<PaintState, PaintState>();

/** A plain colour is filtered once, which spares each shape a layer. */
function recolor(paint: PaintState): PaintState {
  const { colorFilter } = paint;
  if (!colorFilter || paint.shader) return paint;
  let result = recolored.get(paint);
  if (!result) {
    const dot = layerLike({ canvas: { width: 1, height: 1 } });
    applyPaint(dot, { ...DEFAULT_PAINT, argb: paint.argb });
    dot.fillRect(0, 0, 1, 1);
    dot.globalAlpha = 1;
    const [red, green, blue, alpha] = colorFilter[FILTER](dot).getImageData(0, 0, 1, 1).data;
    const argb = ((alpha << 24) | (red << 16) | (green << 8) | blue) >>> 0;
    recolored.set(paint, (result = { ...paint, argb, colorFilter: null }));
  }
  return result;
}

function drawPlainly(context: Context2D, paint: PaintState, draw: Draw): void {
  context.save();
  try {
    applyPaint(context, paint);
    draw(context, paint);
  } finally {
    context.restore();
  }
}

/** A picture has colours of its own, so it comes with `outline`, which fills the area that it covers. */
export function paintWith(context: Context2D, given: PaintState, draw: Draw, outline?: Draw): void {
  const paint = outline ? given : recolor(given);
  const { colorFilter, mask, imageFilter } = paint;
  if (!colorFilter && !mask && !imageFilter) return drawPlainly(context, paint, draw);
  const matrix = context.getTransform();
  if (mask?.type === BlurType.NORMAL && !colorFilter && !imageFilter && 'filter' in context) {
    return drawPlainly(context, paint, () => {
      context.filter = `blur(${mask.sigma * Math.hypot(matrix.a, matrix.b)}px)`;
      draw(context, paint);
    });
  }
  const inLayer = (used: PaintState, run: Draw): Context2D => {
    const layer = layerLike(context);
    layer.setTransform(matrix);
    drawPlainly(layer, { ...used, blendMode: BlendMode.SRC_OVER }, run);
    layer.resetTransform();
    return layer;
  };
  let picture = inLayer(paint, draw);
  if (colorFilter) {
    // A filter may colour what was transparent, and must do so only inside the shape.
    const covered = inLayer({ ...paint, argb: DEFAULT_PAINT.argb, shader: null }, outline ?? draw);
    picture = combine(colorFilter[FILTER](picture), covered, 'destination-in');
  }
  for (const filter of [mask, imageFilter]) if (filter) picture = filter[FILTER](picture, matrix);
  // The layer is as large as the canvas, all of which such a mode would change.
  const isTooWide = reachesPastShape(paint.blendMode);
  if (isTooWide) warnUnsupported(`drawing.BlendMode.${BlendMode[paint.blendMode]} with this filter`);
  drawPlainly(context, isTooWide ? DEFAULT_PAINT : { ...DEFAULT_PAINT, blendMode: paint.blendMode }, () => {
    context.resetTransform();
    context.drawImage(picture.canvas, 0, 0);
  });
}
