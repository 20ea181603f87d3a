// @ohos.multimedia.image, as far as a browser's decoders go.
import {
  createSurface,
  PixelMap,
  PixelMapFormat,
  type ImageInfo,
  type PixelRegion,
  type PixelSize,
} from '../../graphics/pixel-map.ts';
import { trackLoad } from '../../node/frame.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { parsePicture } from '../../values/picture.ts';
import { AraratError, message, warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { checkArguments, checked, fields, keep } from '../../values/takes.ts';
import { promiseOrCallback, type AsyncCallback } from '../callbacks.ts';

export { PixelMapFormat };
export type { ImageInfo, PixelMap, PixelRegion as Region, PixelSize as Size };

const DECODE_FAILED = 62980116;

export interface DecodingOptions {
  desiredSize?: PixelSize;
  desiredRegion?: PixelRegion;
  desiredPixelFormat?: PixelMapFormat;
  rotate?: number;
  editable?: boolean;
}

export interface InitializationOptions {
  size: PixelSize;
  /** The order of the bytes given. BGRA_8888 by default, as on a device. */
  srcPixelFormat?: PixelMapFormat;
  pixelFormat?: PixelMapFormat;
  editable?: boolean;
}

export interface ImageSource {
  createPixelMap(
    options?: DecodingOptions | AsyncCallback<PixelMap>,
    callback?: AsyncCallback<PixelMap>,
  ): Promise<PixelMap>;
  getImageInfo(callback?: AsyncCallback<ImageInfo>): Promise<ImageInfo>;
  release(callback?: AsyncCallback<void>): Promise<void>;
}

const decodingOptions = /* @__PURE__ */ fields({
  desiredSize: keep,
  desiredRegion: keep,
  desiredPixelFormat: keep,
  rotate: keep,
  editable: keep,
});
const initializationOptions = /* @__PURE__ */ fields({
  size: keep,
  srcPixelFormat: keep,
  pixelFormat: keep,
  editable: keep,
});

function checkFormat(format: PixelMapFormat | undefined): void {
  if (format && format !== PixelMapFormat.RGBA_8888)
    warnUnsupported(`image.PixelMapFormat.${PixelMapFormat[format]}`);
}

/** Through an <img>, since createImageBitmap does not take SVG. */
async function decode(source: string | Blob): Promise<HTMLImageElement> {
  const image = document.createElement('img');
  // A browser tells every format but SVG from its bytes.
  const isSvg = source instanceof Blob && /^\s*<[^]*?svg/.test(await source.slice(0, 2048).text());
  const url =
    source instanceof Blob
      ? URL.createObjectURL(new Blob([source], { type: isSvg ? 'image/svg+xml' : '' }))
      : source;
  Object.assign(image, { crossOrigin: 'anonymous', src: url });
  try {
    await image.decode();
    return image;
  } catch {
    const what = source instanceof Blob ? `The ${source.size} bytes given` : `'${source.slice(0, 200)}'`;
    throw new AraratError(
      message(
        'image_decode',
        `${what} could not be decoded as an image.`,
        'Use PNG, JPEG, GIF, WebP, BMP or SVG.',
      ),
      'image.ImageSource',
      DECODE_FAILED,
    );
  } finally {
    if (source instanceof Blob) URL.revokeObjectURL(url);
  }
}

async function toPixelMap(source: string | Blob, options: DecodingOptions = {}): Promise<PixelMap> {
  checkArguments('ImageSource.createPixelMap', decodingOptions, [options]);
  checkFormat(options.desiredPixelFormat);
  const image = await decode(source);
  const { x, y, size } = options.desiredRegion ?? {
    x: 0,
    y: 0,
    size: { width: image.naturalWidth, height: image.naturalHeight },
  };
  const surface = createSurface(
    options.desiredSize?.width || size.width,
    options.desiredSize?.height || size.height,
  );
  surface.imageSmoothingQuality = 'high';
  surface.drawImage(image, x, y, size.width, size.height, 0, 0, surface.canvas.width, surface.canvas.height);
  const pixelMap = new PixelMap(surface, options.editable ?? false);
  if (options.rotate) pixelMap.rotateSync(options.rotate);
  return pixelMap;
}

function imageSourceOf(data: ArrayBufferLike | Uint8Array | string): ImageSource {
  if (typeof data !== 'string' && data?.byteLength === undefined) {
    throw new AraratError(
      message('image_source', 'A browser has no file descriptors.', 'Pass an ArrayBuffer or a URL.'),
      'image.createImageSource',
      401,
    );
  }
  let source = typeof data === 'string' ? (parsePicture(data) ?? '') : new Blob([data as ArrayBuffer]);
  return addStandIns<ImageSource>(
    {
      createPixelMap: (options, callback) =>
        typeof options === 'function'
          ? promiseOrCallback(options, () => trackLoad(toPixelMap(source)))
          : promiseOrCallback(callback, () => trackLoad(toPixelMap(source, options))),
      getImageInfo: (callback) =>
        promiseOrCallback(callback, async () => (await toPixelMap(source)).getImageInfoSync()),
      release: (callback) => promiseOrCallback(callback, () => void (source = new Blob())),
    },
    missing.image_ImageSource,
  );
}

/** Takes the bytes of an image file, or its URL. */
export const createImageSource = /* @__PURE__ */ checked(
  'image.createImageSource',
  [keep, /* @__PURE__ */ fields({})],
  imageSourceOf,
);

export function createPixelMapSync(options: InitializationOptions): PixelMap;
export function createPixelMapSync(colors: ArrayBuffer, options: InitializationOptions): PixelMap;
export function createPixelMapSync(
  first: ArrayBuffer | InitializationOptions,
  second?: InitializationOptions,
): PixelMap {
  const options = second ?? (first as InitializationOptions);
  checkArguments('image.createPixelMap', initializationOptions, [options]);
  checkFormat(options.pixelFormat);
  const pixelMap = new PixelMap(
    createSurface(options.size?.width, options.size?.height),
    options.editable ?? false,
  );
  if (!second) return pixelMap;
  const bytes = new Uint8Array((first as ArrayBuffer).slice(0));
  const { srcPixelFormat = PixelMapFormat.BGRA_8888 } = options;
  if (srcPixelFormat !== PixelMapFormat.BGRA_8888) checkFormat(srcPixelFormat);
  else for (let at = 0; at < bytes.length; at += 4) [bytes[at], bytes[at + 2]] = [bytes[at + 2], bytes[at]];
  pixelMap.writeBufferToPixelsSync(bytes.buffer);
  return pixelMap;
}

export function createPixelMap(
  colors: ArrayBuffer,
  options: InitializationOptions,
  callback?: AsyncCallback<PixelMap>,
): Promise<PixelMap> {
  return promiseOrCallback(callback, () => createPixelMapSync(colors, options));
}
