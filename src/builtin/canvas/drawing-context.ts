import { Canvas as DrawingCanvas } from '../../graphics/drawing/canvas.ts';
import { scaleOf } from '../../graphics/drawing/image-bitmap.ts';
import { createSurface } from '../../graphics/pixel-map.ts';
import type { Size } from '../../node/geometry.ts';
import type { LengthMetricsUnit } from '../../values/length.ts';
import { drawables } from './drawables.ts';

/** Draws on a Canvas with the `drawing` module, in px. */
export class DrawingRenderingContext {
  readonly #surface = createSurface(1, 1);
  readonly #canvas = new DrawingCanvas(this.#surface);
  #size: Size = { width: 0, height: 0 };

  /** `unit` is that of `size`: vp by default. */
  constructor(unit?: LengthMetricsUnit) {
    const { canvas } = this.#surface;
    drawables.set(this, {
      context: this.#surface,
      resize: (across, down, density) => {
        const [width, height] = [across, down].map((side) => Math.max(1, Math.round(side * density)));
        this.#size = { width: (across * density) / scaleOf(unit), height: (down * density) / scaleOf(unit) };
        if (width === canvas.width && height === canvas.height) return false;
        this.#canvas.restoreToCount(1);
        Object.assign(canvas, { width, height });
        return true;
      },
    });
  }

  /** Keeps a context that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'DrawingRenderingContext';
  }

  /** That of the Canvas, which is known from `onReady` on. */
  get size(): Size {
    return { ...this.#size };
  }

  get canvas(): DrawingCanvas {
    return this.#canvas;
  }

  /** A device shows what was drawn only after this. A browser shows it in the next frame in any case. */
  invalidate(): void {}
}
