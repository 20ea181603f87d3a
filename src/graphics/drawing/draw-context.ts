import { px2vp } from '../../values/units.ts';
import { Canvas } from './canvas.ts';
import type { Context2D } from './effects.ts';

/** What a draw callback is given. */
export interface DrawContext {
  /** In vp. */
  readonly size: { width: number; height: number };
  readonly sizeInPixel: { width: number; height: number };
  /** It draws in px. */
  readonly canvas: Canvas;
}

/** Runs a draw callback on an area of `width` by `height` px, and leaves `context` in the state it had. */
export function drawOn(
  context: Context2D,
  width: number,
  height: number,
  draw: (context: DrawContext) => void,
): void {
  const canvas = new Canvas(context, { width, height });
  context.save();
  try {
    draw({ size: { width: px2vp(width), height: px2vp(height) }, sizeInPixel: { width, height }, canvas });
  } finally {
    canvas.restoreToCount(1);
    context.restore();
  }
}
