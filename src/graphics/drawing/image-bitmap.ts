import { LengthMetricsUnit } from '../../values/length.ts';
import { parsePicture } from '../../values/picture.ts';
import { message, warn } from '../../values/report.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { vp2px } from '../../values/units.ts';
import { PixelMap, surfaceOf } from '../pixel-map.ts';
import { DrawingObject } from './support.ts';

/** The px in one of a canvas's units. */
export const scaleOf = (unit: LengthMetricsUnit | undefined): number =>
  unit === LengthMetricsUnit.PX ? 1 : vp2px(1);

/** The loads of all ImageBitmaps that are under way. None of them rejects. */
export const bitmapLoads = /* @__PURE__ */ new Set<Promise<void>>();

type Pixels = HTMLImageElement | HTMLCanvasElement;

/** A picture to draw on a canvas. A device reads it at once; here its size is 0 until it has loaded. */
export class ImageBitmap extends DrawingObject {
  private pixels: Pixels | undefined;
  private loading: Promise<void> | undefined;

  constructor(
    source: ResourceStr | PixelMap,
    private readonly unit?: LengthMetricsUnit,
  ) {
    super();
    if (source instanceof PixelMap) this.pixels = surfaceOf(source).canvas;
    else this.load(parsePicture(source) ?? '');
  }

  /** Static, to stay out of the public methods. */
  static stateOf({ pixels, loading }: ImageBitmap): { pixels?: Pixels; loading?: Promise<void> } {
    return { pixels, loading };
  }

  private load(url: string): void {
    const image = Object.assign(document.createElement('img'), { src: url });
    const failed = message('bitmap_load', `The ImageBitmap '${url}' could not be loaded.`, 'Check its path.');
    const loading = image
      .decode()
      .then(
        () => void (this.pixels = image),
        () => warn(failed),
      )
      .then(() => {
        bitmapLoads.delete(loading);
        this.loading = undefined;
      });
    bitmapLoads.add((this.loading = loading));
  }

  get width(): number {
    return (this.pixels?.width ?? 0) / scaleOf(this.unit);
  }

  get height(): number {
    return (this.pixels?.height ?? 0) / scaleOf(this.unit);
  }

  close(): void {
    this.pixels = undefined;
  }
}
