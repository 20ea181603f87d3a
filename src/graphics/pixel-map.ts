import * as missing from '../sdk/missing.generated.ts';
import { PICTURE_URL, type Picture } from '../values/picture.ts';
import { AraratError, message } from '../values/report.ts';
import { addStandIns } from '../values/stand-ins.ts';

export enum PixelMapFormat {
  UNKNOWN = 0,
  ARGB_8888 = 1,
  RGB_565 = 2,
  RGBA_8888 = 3,
  BGRA_8888 = 4,
  RGB_888 = 5,
  ALPHA_8 = 6,
  RGBA_F16 = 7,
  NV21 = 8,
  NV12 = 9,
}

export interface PixelSize {
  width: number;
  height: number;
}

export interface PixelRegion {
  x: number;
  y: number;
  size: PixelSize;
}

export interface ImageInfo {
  size: PixelSize;
  stride: number;
  pixelFormat: PixelMapFormat;
}

/** The longest side that every browser's canvas takes. */
export const MAX_SIDE = 16_384;

export function createSurface(width: number, height: number): CanvasRenderingContext2D {
  if (![width, height].every((side) => Math.round(side) >= 1 && side <= MAX_SIDE)) {
    const reason = message(
      'pixel_map_size',
      `A PixelMap cannot be ${width} by ${height} px.`,
      `Keep each side from 1 to ${MAX_SIDE}.`,
    );
    throw new AraratError(reason, undefined, 401);
  }
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.round(width),
    height: Math.round(height),
  });
  return canvas.getContext('2d') as CanvasRenderingContext2D;
}

export function surfaceOf(pixelMap: PixelMap): CanvasRenderingContext2D {
  return PixelMap.surfaceOf(pixelMap);
}

/** A picture in memory, as RGBA. */
export class PixelMap implements Picture {
  static {
    addStandIns(this.prototype, missing.image_PixelMap);
  }

  private url: string | undefined;

  constructor(
    private surface: CanvasRenderingContext2D,
    readonly isEditable = true,
  ) {}

  static surfaceOf(pixelMap: PixelMap): CanvasRenderingContext2D {
    return pixelMap.surface;
  }

  /** Something has drawn on the surface. */
  static changed(pixelMap: PixelMap): void {
    pixelMap.url = undefined;
  }

  /** Keeps a PixelMap that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'PixelMap';
  }

  [PICTURE_URL](): string {
    return (this.url ??= this.surface.canvas.toDataURL());
  }

  /** As on a device, the pixels are not part of the JSON. */
  toJSON(): object {
    return {};
  }

  private get size(): PixelSize {
    const { width, height } = this.surface.canvas;
    return { width, height };
  }

  /** Draws the picture on a new surface, through the transform that `place` sets. */
  private redraw({ width, height }: PixelSize, place: (next: CanvasRenderingContext2D) => void): void {
    const next = createSurface(width, height);
    next.save();
    next.imageSmoothingQuality = 'high';
    place(next);
    next.drawImage(this.surface.canvas, 0, 0);
    next.restore();
    this.surface = next;
    this.url = undefined;
  }

  private pixelsFor(buffer: ArrayBuffer, api: string): Uint8ClampedArray<ArrayBuffer> {
    const needed = this.getPixelBytesNumber();
    if (buffer?.byteLength >= needed) return new Uint8ClampedArray(buffer, 0, needed);
    const reason = message(
      'pixel_buffer',
      `The buffer has ${buffer?.byteLength ?? 0} bytes, and the pixels take ${needed}.`,
      'Give four bytes for each pixel.',
    );
    throw new AraratError(reason, `PixelMap.${api}`, 401);
  }

  getImageInfoSync(): ImageInfo {
    const info = {
      size: this.size,
      stride: this.getBytesNumberPerRow(),
      pixelFormat: PixelMapFormat.RGBA_8888,
    };
    return addStandIns(info, missing.image_ImageInfo);
  }

  getBytesNumberPerRow(): number {
    return this.size.width * 4;
  }

  getPixelBytesNumber(): number {
    return this.getBytesNumberPerRow() * this.size.height;
  }

  readPixelsToBufferSync(buffer: ArrayBuffer): void {
    this.pixelsFor(buffer, 'readPixelsToBuffer').set(
      this.surface.getImageData(0, 0, this.size.width, this.size.height).data,
    );
  }

  writeBufferToPixelsSync(buffer: ArrayBuffer): void {
    this.surface.putImageData(
      new ImageData(this.pixelsFor(buffer, 'writeBufferToPixels'), this.size.width),
      0,
      0,
    );
    this.url = undefined;
  }

  scaleSync(x: number, y: number): void {
    this.redraw({ width: this.size.width * x, height: this.size.height * y }, (next) => next.scale(x, y));
  }

  cropSync({ x, y, size }: PixelRegion): void {
    this.redraw(size, (next) => next.translate(-x, -y));
  }

  flipSync(horizontal: boolean, vertical: boolean): void {
    const { width, height } = this.size;
    this.redraw(this.size, (next) =>
      next.transform(
        horizontal ? -1 : 1,
        0,
        0,
        vertical ? -1 : 1,
        horizontal ? width : 0,
        vertical ? height : 0,
      ),
    );
  }

  rotateSync(degrees: number): void {
    const { width, height } = this.size;
    const angle = (degrees * Math.PI) / 180;
    const [sin, cos] = [Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle))];
    this.redraw({ width: width * cos + height * sin, height: width * sin + height * cos }, (next) => {
      next.translate(next.canvas.width / 2, next.canvas.height / 2);
      next.rotate(angle);
      next.translate(-width / 2, -height / 2);
    });
  }

  opacitySync(opacity: number): void {
    this.redraw(this.size, (next) => (next.globalAlpha = opacity));
  }

  getImageInfo(callback?: Done<ImageInfo>): Promise<ImageInfo> {
    return later(() => this.getImageInfoSync(), callback);
  }

  readPixelsToBuffer(buffer: ArrayBuffer, callback?: Done): Promise<void> {
    return later(() => this.readPixelsToBufferSync(buffer), callback);
  }

  writeBufferToPixels(buffer: ArrayBuffer, callback?: Done): Promise<void> {
    return later(() => this.writeBufferToPixelsSync(buffer), callback);
  }

  scale(x: number, y: number, callback?: Done): Promise<void> {
    return later(() => this.scaleSync(x, y), callback);
  }

  crop(region: PixelRegion, callback?: Done): Promise<void> {
    return later(() => this.cropSync(region), callback);
  }

  flip(horizontal: boolean, vertical: boolean, callback?: Done): Promise<void> {
    return later(() => this.flipSync(horizontal, vertical), callback);
  }

  rotate(degrees: number, callback?: Done): Promise<void> {
    return later(() => this.rotateSync(degrees), callback);
  }

  opacity(opacity: number, callback?: Done): Promise<void> {
    return later(() => this.opacitySync(opacity), callback);
  }

  /** Drops the encoded copy. The pixels go with the last reference, since a component may still show them. */
  release(callback?: Done): Promise<void> {
    return later(() => PixelMap.changed(this), callback);
  }
}

type Done<T = void> = (error: unknown, value?: T) => void;

function later<T>(run: () => T, callback?: Done<T>): Promise<T> {
  const result = (async () => run())();
  if (callback) result.then((value) => callback(undefined, value), callback);
  return result;
}
