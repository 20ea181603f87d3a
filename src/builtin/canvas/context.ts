import { madeBy, type RenderingContextSettings } from '../../graphics/drawing/canvas-values.ts';
import { adapt, type CanvasRenderer, type Scale } from '../../graphics/drawing/context-2d.ts';
import { scaleOf } from '../../graphics/drawing/image-bitmap.ts';
import { createSurface } from '../../graphics/pixel-map.ts';
import * as missing from '../../sdk/missing.generated.ts';
import type { LengthMetricsUnit } from '../../values/length.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { drawables, type Drawable } from './drawables.ts';

type Attachment = 'onAttach' | 'onDetach';

/** What a Canvas is drawn with. Its lengths are vp, unless it was made with another unit. */
export interface CanvasRenderingContext2D extends CanvasRenderer {
  /** The size of the Canvas, which is known from `onReady` on. */
  readonly width: number;
  readonly height: number;
  on(type: Attachment, callback: () => void): void;
  off(type: Attachment, callback?: () => void): void;
}

/** A change of size resets a canvas, and these are put back. */
const STYLES =
  'lineCap lineJoin miterLimit lineDashOffset textAlign textBaseline direction letterSpacing globalAlpha ' +
  'globalCompositeOperation filter shadowBlur imageSmoothingEnabled imageSmoothingQuality lineWidth font ' +
  'fillStyle strokeStyle shadowColor shadowOffsetX shadowOffsetY';

class Drawable2D implements Drawable {
  readonly listeners = { onAttach: new Set<() => void>(), onDetach: new Set<() => void>() };
  readonly context: CanvasRenderer;
  width = 0;
  height = 0;
  private readonly scale: Scale;

  constructor(
    settings: RenderingContextSettings | undefined,
    private readonly unit: LengthMetricsUnit | undefined,
  ) {
    this.scale = { value: scaleOf(unit) };
    this.context = adapt(createSurface(1, 1), this.scale, settings);
  }

  resize(width: number, height: number, density: number): boolean {
    const { context, scale } = this;
    const { canvas } = context;
    const next = scaleOf(this.unit);
    const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * density)));
    [this.width, this.height] = [width, height].map((side) => (side * density) / next);
    if (across === canvas.width && down === canvas.height && next === scale.value) return false;
    const native = globalThis.CanvasRenderingContext2D.prototype;
    const styles = STYLES.split(' ').map((name) => [name, Reflect.get(native, name, context)] as const);
    const dash = context.getLineDash();
    Object.assign(canvas, { width: across, height: down });
    scale.value = next;
    for (const [name, value] of styles) Reflect.set(native, name, value, context);
    native.setLineDash.call(context, dash);
    native.scale.call(context, next, next);
    return true;
  }
}

export const CanvasRenderingContext2D = /* @__PURE__ */ addStandIns(
  /* @__PURE__ */ madeBy(
    (settings?: RenderingContextSettings, unit?: LengthMetricsUnit): CanvasRenderingContext2D => {
      const drawable = new Drawable2D(settings, unit);
      const { context, listeners } = drawable;
      drawables.set(context, drawable);
      Object.assign(context, {
        on: (type: Attachment, callback: () => void) => void listeners[type].add(callback),
        off: (type: Attachment, callback?: () => void) =>
          void (callback ? listeners[type].delete(callback) : listeners[type].clear()),
      });
      const sized = Object.defineProperties(context as CanvasRenderingContext2D, {
        width: { get: () => drawable.width },
        height: { get: () => drawable.height },
      });
      return addStandIns(sized, missing.CanvasRenderingContext2D);
    },
  ),
  missing.CanvasRenderingContext2D_static,
);
