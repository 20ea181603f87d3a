import { parseColor, type ColorInput } from '../../values/color.ts';
import { onDevice } from '../../values/reading.ts';
import { warnUnsupported } from '../../values/report.ts';
import { createSurface, PixelMap, surfaceOf } from '../pixel-map.ts';
import { assignMatrix, cssFont, DEFAULT_FONT, Matrix2D, toDomMatrix } from './canvas-values.ts';
import type { RenderingContextSettings } from './canvas-values.ts';
import { deferDrawingUntil } from './deferred-drawing.ts';
import { ImageBitmap } from './image-bitmap.ts';

type Paint = ColorInput | CanvasGradient | CanvasPattern;
type Picture = ImageBitmap | PixelMap | CanvasImageSource;
type Changed = 'fillStyle' | 'strokeStyle' | 'drawImage' | 'createPattern' | 'getTransform' | 'setTransform';

/** The browser's own context, with ArkUI's units, colours and pictures. */
export interface CanvasRenderer extends Omit<CanvasRenderingContext2D, Changed | 'measureText'> {
  fillStyle: Paint;
  strokeStyle: Paint;
  drawImage(image: Picture, ...place: number[]): void;
  createPattern(image: Picture, repetition: string | null): CanvasPattern | null;
  getTransform(): Matrix2D;
  setTransform(...matrix: [Matrix2D?] | number[]): void;
  measureText(text: string): TextMetrics & { readonly height: number };
  getPixelMap(x: number, y: number, width: number, height: number): PixelMap;
  setPixelMap(pixelMap?: PixelMap): void;
  transferFromImageBitmap(bitmap: ImageBitmap | PixelMap): void;
  toDataURL(type?: string, quality?: number): string;
}

/** The px in one of a context's units. It changes with the screen's density. */
export interface Scale {
  value: number;
}

function pixelsOf(picture: Picture): CanvasImageSource | undefined {
  if (picture instanceof ImageBitmap) return ImageBitmap.stateOf(picture).pixels;
  return picture instanceof PixelMap ? surfaceOf(picture).canvas : picture;
}

function convertStyles(context: CanvasRenderingContext2D, scale: Scale): void {
  const native = CanvasRenderingContext2D.prototype;
  const convert = <Given>(
    property: string,
    to: (given: Given) => unknown,
    from = (held: Given) => held,
  ): void => {
    Object.defineProperty(context, property, {
      get: () => from(Reflect.get(native, property, context) as Given),
      set: (given: Given) => void Reflect.set(native, property, to(given), context),
      configurable: true,
    });
  };
  for (const property of ['fillStyle', 'strokeStyle', 'shadowColor']) {
    convert(property, (paint: Paint) =>
      paint instanceof CanvasGradient || paint instanceof CanvasPattern
        ? paint
        : (onDevice(() => parseColor(paint)) ?? paint),
    );
  }
  // The browser leaves shadows out of the transform.
  for (const property of ['shadowOffsetX', 'shadowOffsetY']) {
    convert<number>(
      property,
      (offset) => offset * scale.value,
      (px) => px / scale.value,
    );
  }
  convert<string>(
    'font',
    (font) => cssFont(font, scale.value),
    (font) =>
      font.replace(/[\d.]+(?=px)/, (size) => String(Math.round(Number(size) * scale.value * 100) / 100)),
  );
}

function withArkColors(gradient: CanvasGradient): CanvasGradient {
  const { addColorStop } = CanvasGradient.prototype;
  return Object.assign(gradient, {
    addColorStop(offset: number, color: ColorInput): void {
      const css = onDevice(() => parseColor(color)) ?? String(color);
      // A device passes over a stop that makes no sense.
      if (offset >= 0 && offset <= 1 && CSS.supports('color', css)) addColorStop.call(gradient, offset, css);
    },
  });
}

export function adapt(
  context: CanvasRenderingContext2D,
  scale: Scale,
  settings: RenderingContextSettings | undefined,
): CanvasRenderer {
  if (settings?.antialias === false) warnUnsupported('RenderingContextSettings(false)');
  const native = CanvasRenderingContext2D.prototype;
  const call = (method: keyof typeof native, ...args: unknown[]): unknown =>
    Reflect.apply(native[method] as () => unknown, context, args);
  const px = (...lengths: number[]): number[] => lengths.map((length) => Math.round(length * scale.value));
  const gradient =
    (method: keyof typeof native) =>
    (...args: number[]) =>
      withArkColors(call(method, ...args) as CanvasGradient);
  const renderer = context as unknown as CanvasRenderer;

  const own = {
    resetTransform: () => void call('setTransform', scale.value, 0, 0, scale.value, 0, 0),
    setTransform(...matrix: [Matrix2D?] | number[]) {
      const given =
        matrix.length === 6 ? new DOMMatrix(matrix as number[]) : toDomMatrix(matrix[0] as Matrix2D);
      call('setTransform', new DOMMatrix().scale(scale.value).multiply(given));
    },
    getTransform: () =>
      assignMatrix(
        new Matrix2D(),
        new DOMMatrix().scale(1 / scale.value).multiply(call('getTransform') as DOMMatrix),
      ),
    reset() {
      call('reset');
      own.resetTransform();
      context.font = DEFAULT_FONT;
      context.lineWidth = 1 / scale.value;
    },
    drawImage(image: Picture, ...place: number[]): void {
      const loading = image instanceof ImageBitmap && ImageBitmap.stateOf(image).loading;
      if (loading) return deferDrawingUntil(context, loading, () => renderer.drawImage(image, ...place));
      const pixels = pixelsOf(image) as HTMLCanvasElement | undefined;
      if (!pixels) return;
      const size = place.length === 2 ? [pixels.width / scale.value, pixels.height / scale.value] : [];
      const cut = place.length === 8 ? 4 : 0;
      call('drawImage', pixels, ...px(...place.slice(0, cut)), ...place.slice(cut), ...size);
    },
    createPattern(image: Picture, repetition: string | null) {
      if (repetition === 'clamp' || repetition === 'mirror') warnUnsupported(`The '${repetition}' pattern`);
      const pixels = pixelsOf(image);
      const repeats = /repeat/.test(repetition ?? '') ? repetition : 'repeat';
      const pattern = pixels && (call('createPattern', pixels, repeats) as CanvasPattern | null);
      if (!pattern) return null;
      const { setTransform } = CanvasPattern.prototype;
      pattern.setTransform = (matrix) =>
        setTransform.call(pattern, toDomMatrix(matrix as Matrix2D).scale(1 / scale.value));
      pattern.setTransform();
      return pattern;
    },
    createLinearGradient: gradient('createLinearGradient'),
    createRadialGradient: gradient('createRadialGradient'),
    createConicGradient: gradient('createConicGradient'),
    measureText(text: string) {
      const metrics = call('measureText', text) as TextMetrics;
      return Object.assign(metrics, {
        height: metrics.fontBoundingBoxAscent + metrics.fontBoundingBoxDescent,
      });
    },
    createImageData: (size: ImageData | number, height = 0) =>
      typeof size === 'number' ? call('createImageData', ...px(size, height)) : call('createImageData', size),
    getImageData: (...area: number[]) => call('getImageData', ...px(...area)),
    putImageData: (data: ImageData, ...place: number[]) => void call('putImageData', data, ...px(...place)),
    getPixelMap(...area: number[]) {
      const [x, y, width, height] = px(...area);
      const copy = createSurface(width, height);
      copy.drawImage(context.canvas, -x, -y);
      return new PixelMap(copy);
    },
    setPixelMap: (pixelMap?: PixelMap) => pixelMap && own.drawImage(pixelMap, 0, 0),
    transferFromImageBitmap: (bitmap: ImageBitmap | PixelMap) => own.drawImage(bitmap, 0, 0),
    toDataURL: (type?: string, quality?: number) => context.canvas.toDataURL(type, quality),
  };
  convertStyles(context, scale);
  own.reset();
  Object.assign(context, own);
  return renderer;
}
