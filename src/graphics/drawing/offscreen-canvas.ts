import { parseColor, type ColorInput } from '../../values/color.ts';
import { LengthMetricsUnit } from '../../values/length.ts';
import { warnUnsupported } from '../../values/report.ts';
import { vp2px } from '../../values/units.ts';
import { createSurface, PixelMap, surfaceOf } from '../pixel-map.ts';
import { DrawingObject } from './support.ts';

export class RenderingContextSettings {
  constructor(public antialias?: boolean) {}
}

type Paint = ColorInput | CanvasGradient | CanvasPattern;

/** The browser's own context, with ArkUI's units, colours and PixelMaps. */
export interface OffscreenCanvasRenderingContext2D extends Omit<
  CanvasRenderingContext2D,
  'fillStyle' | 'strokeStyle' | 'drawImage'
> {
  fillStyle: Paint;
  strokeStyle: Paint;
  drawImage(image: PixelMap | CanvasImageSource, ...place: number[]): void;
  getPixelMap(x: number, y: number, width: number, height: number): PixelMap;
  setPixelMap(pixelMap?: PixelMap): void;
  toDataURL(type?: string, quality?: number): string;
}

/** `scale` is the px in one of the context's units. */
function adapt(context: CanvasRenderingContext2D, scale: number): OffscreenCanvasRenderingContext2D {
  const native = CanvasRenderingContext2D.prototype;
  const convert = <Given>(property: string, to: (given: Given) => unknown): void => {
    Object.defineProperty(context, property, {
      get: () => Reflect.get(native, property, context),
      set: (given: Given) => void Reflect.set(native, property, to(given), context),
    });
  };
  for (const property of ['fillStyle', 'strokeStyle', 'shadowColor']) {
    convert(property, (paint: Paint) =>
      paint instanceof CanvasGradient || paint instanceof CanvasPattern
        ? paint
        : (parseColor(paint) ?? paint),
    );
  }
  convert('font', (font: string) =>
    font.replace(
      /([\d.]+)(px|vp|fp)/,
      (_, size: string, unit: string) => `${(unit === 'px' ? Number(size) : vp2px(Number(size))) / scale}px`,
    ),
  );
  const px = (...lengths: number[]) =>
    lengths.map((length) => Math.round(length * scale)) as [number, number, number, number];

  const own = {
    resetTransform: () => Reflect.apply(native.setTransform, context, [scale, 0, 0, scale, 0, 0]),
    setTransform(...matrix: [DOMMatrix2DInit?] | number[]) {
      const { a, b, c, d, e, f } =
        matrix.length === 6
          ? new DOMMatrix(matrix as number[])
          : DOMMatrix.fromMatrix(matrix[0] as DOMMatrix2DInit);
      own.resetTransform();
      context.transform(a, b, c, d, e, f);
    },
    getTransform: () => new DOMMatrix().scale(1 / scale).multiply(native.getTransform.call(context)),
    reset() {
      native.reset.call(context);
      own.resetTransform();
    },
    drawImage(image: PixelMap | CanvasImageSource, ...place: number[]) {
      if (!(image instanceof PixelMap)) return Reflect.apply(native.drawImage, context, [image, ...place]);
      const { canvas } = surfaceOf(image);
      const size = place.length === 2 ? [canvas.width / scale, canvas.height / scale] : [];
      Reflect.apply(native.drawImage, context, [
        canvas,
        ...px(...place.splice(0, place.length === 8 ? 4 : 0)),
        ...place,
        ...size,
      ]);
    },
    getImageData: (...area: number[]) => native.getImageData.call(context, ...px(...area)),
    putImageData: (data: ImageData, ...place: number[]) =>
      Reflect.apply(native.putImageData, context, [data, ...px(...place)]),
    getPixelMap(...area: number[]) {
      const [x, y, width, height] = px(...area);
      const copy = createSurface(width, height);
      copy.drawImage(context.canvas, -x, -y);
      return new PixelMap(copy);
    },
    setPixelMap: (pixelMap?: PixelMap) => pixelMap && own.drawImage(pixelMap, 0, 0),
    toDataURL: (type?: string, quality?: number) => context.canvas.toDataURL(type, quality),
  };
  own.resetTransform();
  return Object.assign(context, own) as OffscreenCanvasRenderingContext2D;
}

/** A canvas that is not on screen. Its lengths are vp, unless `unit` says px. */
export class OffscreenCanvas extends DrawingObject {
  private context: OffscreenCanvasRenderingContext2D | undefined;

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly unit = LengthMetricsUnit.DEFAULT,
  ) {
    super();
  }

  getContext(_type: '2d', settings?: RenderingContextSettings): OffscreenCanvasRenderingContext2D {
    if (settings?.antialias === false) warnUnsupported('RenderingContextSettings(false)');
    const scale = this.unit === LengthMetricsUnit.PX ? 1 : vp2px(1);
    return (this.context ??= adapt(createSurface(this.width * scale, this.height * scale), scale));
  }

  /** Gives what has been drawn, as a PixelMap, and leaves the canvas blank. */
  transferToImageBitmap(): PixelMap {
    const context = this.getContext('2d');
    const picture = context.getPixelMap(0, 0, this.width, this.height);
    context.putImageData(new ImageData(context.canvas.width, context.canvas.height), 0, 0);
    return picture;
  }
}
