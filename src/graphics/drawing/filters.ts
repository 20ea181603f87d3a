import { argbToCss } from '../../values/color.ts';
import { surfaceOf, type PixelMap } from '../pixel-map.ts';
import type { Color, Rect } from './common2d.ts';
import type { Context2D, ShaderEffect } from './effects.ts';
import { BlendMode, BlurType, type TileMode } from './enums.ts';
import { compositeOperation } from './paint.ts';
import { applyMatrix, blur, changePixels, combine, layerLike } from './pixels.ts';
import { checkColorMatrix, DrawingObject, FILTER, invalid, placeOf, toArgb } from './support.ts';

/** It gives the result, and may reuse `picture` for it. `matrix` is the canvas's, which a filter's lengths follow. */
type Step = (picture: Context2D, matrix: DOMMatrix) => Context2D;

const scaleOf = ({ a, b, c, d }: DOMMatrix): [number, number] => [Math.hypot(a, b), Math.hypot(c, d)];
const sharesOf = (argb: number): number[] => [16, 8, 0, 24].map((shift) => ((argb >>> shift) & 255) / 255);

function diagonal(factors: readonly number[], offsets: readonly number[] = []): number[] {
  return [0, 1, 2, 3].flatMap((row) => [
    ...factors.map((by, at) => (at === row ? by : 0)),
    offsets[row] ?? 0,
  ]);
}

function blend(below: Context2D, above: Context2D, mode: BlendMode): Context2D {
  if (mode === BlendMode.CLEAR) return layerLike(below);
  if (mode === BlendMode.DST) return below;
  if (mode !== BlendMode.MODULATE) return combine(below, above, compositeOperation(mode));
  const { data } = above.getImageData(0, 0, above.canvas.width, above.canvas.height);
  changePixels(below, (bytes) => bytes.forEach((level, at) => (bytes[at] = (level * data[at]) / 255)));
  return below;
}

function checkSigma(api: string, sigma: number): number {
  if (sigma >= 0 && sigma < Infinity) return sigma;
  throw invalid(api, `${String(sigma)} is not a deviation.`, 'Give a number above 0.');
}

/** Changes each colour that a brush or a pen puts down. */
export class ColorFilter extends DrawingObject {
  readonly [FILTER]: (picture: Context2D) => Context2D;

  private constructor(step: (picture: Context2D) => Context2D) {
    super();
    this[FILTER] = step;
  }

  private static curve(curve: (share: number) => number): ColorFilter {
    const levels = Uint8ClampedArray.from({ length: 256 }, (_, level) => 255 * curve(level / 255));
    return new ColorFilter((picture) => {
      changePixels(picture, (bytes) =>
        bytes.forEach((level, at) => at % 4 < 3 && (bytes[at] = levels[level])),
      );
      return picture;
    });
  }

  /** `color` is the source, and what is drawn the destination. `SRC_IN` tints. */
  static createBlendModeColorFilter(color: Color | number, mode: BlendMode): ColorFilter {
    const fillStyle = argbToCss(toArgb('ColorFilter.createBlendModeColorFilter', color));
    return new ColorFilter((picture) => {
      const above = Object.assign(layerLike(picture), { fillStyle });
      above.fillRect(0, 0, above.canvas.width, above.canvas.height);
      return blend(picture, above, mode);
    });
  }

  static createComposeColorFilter(outer: ColorFilter, inner: ColorFilter): ColorFilter {
    return new ColorFilter((picture) => outer[FILTER](inner[FILTER](picture)));
  }

  static createLinearToSRGBGamma(): ColorFilter {
    return ColorFilter.curve((x) => (x <= 0.0031308 ? 12.92 * x : 1.055 * x ** (1 / 2.4) - 0.055));
  }

  static createSRGBGammaToLinear(): ColorFilter {
    return ColorFilter.curve((x) => (x <= 0.04045 ? x / 12.92 : ((x + 0.055) / 1.055) ** 2.4));
  }

  /** Black, as opaque as the colour was bright. */
  static createLumaColorFilter(): ColorFilter {
    return new ColorFilter((picture) => {
      changePixels(picture, (bytes) => {
        for (let at = 0; at < bytes.length; at += 4) {
          bytes[at + 3] *= (0.2126 * bytes[at] + 0.7152 * bytes[at + 1] + 0.0722 * bytes[at + 2]) / 255;
          bytes.fill(0, at, at + 3);
        }
      });
      return picture;
    });
  }

  /** Four rows of five: the factors of red, green, blue and alpha, and an offset from 0 to 1. */
  static createMatrixColorFilter(matrix: readonly number[]): ColorFilter {
    const copy = checkColorMatrix('ColorFilter.createMatrixColorFilter', matrix);
    return new ColorFilter((picture) => {
      changePixels(picture, (bytes) => applyMatrix(bytes, copy));
      return picture;
    });
  }

  /** The alphas of both colours are ignored. */
  static createLightingColorFilter(multiply: Color | number, add: Color | number): ColorFilter {
    const [factors, offsets] = [multiply, add].map((color) =>
      sharesOf(toArgb('ColorFilter.createLightingColorFilter', color)).slice(0, 3),
    );
    return ColorFilter.createMatrixColorFilter(diagonal([...factors, 1], offsets));
  }
}

/** Changes the picture that each call draws, before it is put down. `input` is a filter that comes first. */
export class ImageFilter extends DrawingObject {
  readonly [FILTER]: Step;

  private constructor(step: Step, input?: ImageFilter | null) {
    super();
    this[FILTER] = input ? (picture, matrix) => step(input[FILTER](picture, matrix), matrix) : step;
  }

  /** One that does not look at what is drawn. */
  private static drawing(draw: (layer: Context2D, matrix: DOMMatrix) => void): ImageFilter {
    return new ImageFilter((picture, matrix) => {
      const layer = layerLike(picture);
      layer.setTransform(matrix);
      draw(layer, matrix);
      layer.resetTransform();
      return layer;
    });
  }

  /** `tileMode` says what lies beyond the canvas's edges. */
  static createBlurImageFilter(
    sigmaX: number,
    sigmaY: number,
    tileMode: TileMode,
    input?: ImageFilter | null,
  ): ImageFilter {
    for (const sigma of [sigmaX, sigmaY]) checkSigma('ImageFilter.createBlurImageFilter', sigma);
    return new ImageFilter((picture, matrix) => {
      const [across, down] = scaleOf(matrix);
      return blur(picture, sigmaX * across, sigmaY * down, tileMode);
    }, input);
  }

  static createFromColorFilter(colorFilter: ColorFilter, input?: ImageFilter | null): ImageFilter {
    return new ImageFilter(colorFilter[FILTER], input);
  }

  static createOffsetImageFilter(dx: number, dy: number, input?: ImageFilter | null): ImageFilter {
    return new ImageFilter((picture, { a, b, c, d }) => {
      const moved = layerLike(picture);
      moved.drawImage(picture.canvas, a * dx + c * dy, b * dx + d * dy);
      return moved;
    }, input);
  }

  static createFromImage(pixelMap: PixelMap, source?: Rect | null, target?: Rect | null): ImageFilter {
    const { canvas } = surfaceOf(pixelMap);
    const from = source ?? { left: 0, top: 0, right: canvas.width, bottom: canvas.height };
    return ImageFilter.drawing((layer) =>
      layer.drawImage(canvas, ...placeOf(from), ...placeOf(target ?? from)),
    );
  }

  static createFromShaderEffect(shader: ShaderEffect): ImageFilter {
    return ImageFilter.drawing((layer, matrix) => {
      layer.setTransform(matrix.multiply(shader.matrix));
      layer.fillStyle = shader.fillFor(layer);
      layer.fillRect(-1e6, -1e6, 2e6, 2e6);
    });
  }

  static createBlendImageFilter(
    mode: BlendMode,
    background: ImageFilter,
    foreground: ImageFilter,
  ): ImageFilter {
    return new ImageFilter((picture, matrix) => {
      const above = foreground[FILTER](combine(layerLike(picture), picture), matrix);
      return blend(background[FILTER](picture, matrix), above, mode);
    });
  }

  static createComposeImageFilter(outer: ImageFilter, inner: ImageFilter): ImageFilter {
    return outer ? new ImageFilter(outer[FILTER], inner) : inner;
  }
}

/** What each BlurType does with the sharp shape, once that is blurred. */
const SHARP: readonly (GlobalCompositeOperation | undefined)[] = [
  undefined,
  'source-over',
  'destination-out',
  'destination-in',
];

/** Blurs a shape's edge. */
export class MaskFilter extends DrawingObject {
  readonly [FILTER]: Step;

  private constructor(
    readonly sigma: number,
    readonly type: BlurType,
  ) {
    super();
    this[FILTER] = (picture, matrix) => {
      const [scale] = scaleOf(matrix);
      const soft = blur(combine(layerLike(picture), picture), sigma * scale, sigma * scale);
      return SHARP[type] ? combine(soft, picture, SHARP[type]) : soft;
    };
  }

  static createBlurMaskFilter(type: BlurType, sigma: number): MaskFilter {
    return new MaskFilter(Number(sigma), type in BlurType ? type : BlurType.NORMAL);
  }
}
