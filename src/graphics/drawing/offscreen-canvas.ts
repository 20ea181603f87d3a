import * as missing from '../../sdk/missing.generated.ts';
import type { LengthMetricsUnit } from '../../values/length.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { createSurface, type PixelMap } from '../pixel-map.ts';
import { madeBy, type RenderingContextSettings } from './canvas-values.ts';
import { adapt, type CanvasRenderer } from './context-2d.ts';
import { scaleOf } from './image-bitmap.ts';
import { DrawingObject } from './support.ts';

export interface OffscreenCanvasRenderingContext2D extends CanvasRenderer {
  /** Gives what has been drawn, as a PixelMap, and leaves the canvas blank. */
  transferToImageBitmap(): PixelMap;
}

function createContext(
  width: number,
  height: number,
  settings?: RenderingContextSettings,
  unit?: LengthMetricsUnit,
): OffscreenCanvasRenderingContext2D {
  const scale = scaleOf(unit);
  const context = adapt(createSurface(width * scale, height * scale), { value: scale }, settings);
  const transferToImageBitmap = (): PixelMap => {
    const picture = context.getPixelMap(0, 0, width, height);
    context.putImageData(context.createImageData(width, height), 0, 0);
    return picture;
  };
  return addStandIns(
    Object.assign(context, { transferToImageBitmap }),
    missing.OffscreenCanvasRenderingContext2D,
  );
}

export const OffscreenCanvasRenderingContext2D = madeBy(createContext);

/** A canvas that is not on screen. Its lengths are vp, unless `unit` says px. */
export class OffscreenCanvas extends DrawingObject {
  private context: OffscreenCanvasRenderingContext2D | undefined;

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly unit?: LengthMetricsUnit,
  ) {
    super();
  }

  getContext(_type: '2d', settings?: RenderingContextSettings): OffscreenCanvasRenderingContext2D {
    return (this.context ??= new OffscreenCanvasRenderingContext2D(
      this.width,
      this.height,
      settings,
      this.unit,
    ));
  }

  transferToImageBitmap(): PixelMap {
    return this.getContext('2d').transferToImageBitmap();
  }
}
