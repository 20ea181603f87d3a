// Whole-picture operations for the filters. Not every browser's Canvas 2D has `filter`, and none has a colour matrix.
import type { Context2D } from './effects.ts';
import { TileMode } from './enums.ts';

/** A transparent picture of the same size. Filters read its pixels, so it is kept off the GPU. */
export function layerLike({ canvas }: { canvas: { width: number; height: number } }): Context2D {
  const layer = new OffscreenCanvas(canvas.width || 1, canvas.height || 1);
  return layer.getContext('2d', { willReadFrequently: true }) as Context2D;
}

/** Draws `source` onto `target`, which must have no transform, and gives `target`. */
export function combine(
  target: Context2D,
  source: Context2D,
  operation: GlobalCompositeOperation = 'source-over',
): Context2D {
  target.globalCompositeOperation = operation;
  target.drawImage(source.canvas, 0, 0);
  return target;
}

/** `change` gets red, green, blue and alpha from 0 to 255, not premultiplied. */
export function changePixels(
  picture: Context2D,
  change: (bytes: Uint8ClampedArray, width: number) => void,
): void {
  const pixels = picture.getImageData(0, 0, picture.canvas.width, picture.canvas.height);
  change(pixels.data, pixels.width);
  picture.putImageData(pixels, 0, 0);
}

/** Four rows of five: the factors of red, green, blue and alpha, and a share of 255 to add. */
export function applyMatrix(bytes: Uint8ClampedArray, m: readonly number[]): void {
  for (let at = 0; at < bytes.length; at += 4) {
    const [red, green, blue, alpha] = [bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]];
    for (let channel = 0, row = 0; channel < 4; channel++, row += 5) {
      bytes[at + channel] =
        m[row] * red + m[row + 1] * green + m[row + 2] * blue + m[row + 3] * alpha + m[row + 4] * 255;
    }
  }
}

/** Where a place outside a line of `length` pixels takes its colour from. */
function tiled(place: number, length: number, mode: TileMode): number {
  if (mode === TileMode.CLAMP) return place < 0 ? 0 : length - 1;
  const period = mode === TileMode.MIRROR ? 2 * length : length;
  const within = ((place % period) + period) % period;
  return within < length ? within : period - 1 - within;
}

/** Three box blurs in a row are within 3% of a Gaussian one. A box's ends count in part, so any `sigma` is met. */
function blurLine(line: Float32Array, sigma: number, mode: TileMode): void {
  const { length } = line;
  const variance = (sigma * sigma) / 3;
  const radius = Math.floor((Math.sqrt(12 * variance + 1) - 1) / 2);
  const end =
    ((2 * radius + 1) * (variance - (radius * (radius + 1)) / 3)) / (2 * ((radius + 1) ** 2 - variance));
  const margin = 3 * (radius + 1);
  let from = new Float32Array(length + 2 * margin);
  from.set(line, margin);
  for (let away = 1; away <= margin && mode !== TileMode.DECAL; away++) {
    from[margin - away] = line[tiled(-away, length, mode)];
    from[margin + length - 1 + away] = line[tiled(length - 1 + away, length, mode)];
  }
  for (let pass = 0; pass < 3; pass++) {
    const to = new Float32Array(from.length - 2 * (radius + 1));
    let sum = 0;
    for (let at = 1; at <= 2 * radius + 1; at++) sum += from[at];
    for (let at = 0; at < to.length; at++) {
      const next = from[at + 2 * radius + 2];
      to[at] = (sum + end * (from[at] + next)) / (2 * radius + 1 + 2 * end);
      sum += next - from[at + 1];
    }
    from = to;
  }
  line.set(from);
}

/** `mode` says what lies beyond the picture's edges. */
export function blur(picture: Context2D, sigmaX: number, sigmaY: number, mode = TileMode.DECAL): Context2D {
  changePixels(picture, (bytes, width) => {
    const count = bytes.length / 4;
    const height = count / width;
    const column = new Float32Array(height);
    const [across, down] = [Math.min(sigmaX, 2 * width), Math.min(sigmaY, 2 * height)];
    const blurred = (channel: number): Float32Array => {
      const plane = new Float32Array(count);
      for (let at = 0; at < count; at++)
        plane[at] = (channel === 3 ? 1 : bytes[4 * at + channel]) * bytes[4 * at + 3];
      for (let y = 0; y < height && across > 0; y++) {
        const row = plane.subarray(y * width, (y + 1) * width);
        if (row.some(Boolean)) blurLine(row, across, mode);
      }
      for (let x = 0; x < width && down > 0; x++) {
        for (let y = 0; y < height; y++) column[y] = plane[y * width + x];
        if (!column.some(Boolean)) continue;
        blurLine(column, down, mode);
        for (let y = 0; y < height; y++) plane[y * width + x] = column[y];
      }
      return plane;
    };
    const planes = [0, 1, 2, 3].map(blurred);
    for (let at = 0; at < count; at++) {
      const alpha = (bytes[4 * at + 3] = planes[3][at]);
      for (let channel = 0; channel < 3; channel++) bytes[4 * at + channel] = planes[channel][at] / alpha;
    }
  });
  return picture;
}
