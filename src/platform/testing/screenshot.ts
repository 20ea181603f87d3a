// @ohos.screenshot. A page cannot photograph itself, so this works only under `ararat test`.
import type { PixelMap } from '../../graphics/pixel-map.ts';
import { promiseOrCallback, warnOtherOptions, type AsyncCallback } from '../callbacks.ts';
import { createImageSource } from '../graphics/image.ts';
import { sizeInPixels } from '../device/screen.ts';
import { host } from './host.ts';

export interface ScreenshotOptions {
  /** In px. */
  screenRect?: { left: number; top: number; width: number; height: number };
  imageSize?: { width: number; height: number };
  rotation?: number;
  displayId?: number;
}

async function take(options: ScreenshotOptions): Promise<PixelMap> {
  warnOtherOptions('screenshot.save', options, ['screenRect', 'imageSize', 'rotation', 'displayId']);
  const { left: x, top: y, ...size } = options.screenRect ?? { left: 0, top: 0, ...sizeInPixels() };
  const png = await host('screenshot.save').call('screenshot');
  return createImageSource(`data:image/png;base64,${png}`).createPixelMap({
    desiredRegion: { x, y, size },
    desiredSize: options.imageSize,
    rotate: options.rotation,
  });
}

export function save(
  options?: ScreenshotOptions | AsyncCallback<PixelMap>,
  callback?: AsyncCallback<PixelMap>,
): Promise<PixelMap> {
  return promiseOrCallback(callback ?? options, () => take(typeof options === 'object' ? options : {}));
}
