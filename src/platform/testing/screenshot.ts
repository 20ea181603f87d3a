// @ohos.screenshot. A page cannot photograph itself, so this works only under `ararat test`.
import type { PixelMap } from '../../graphics/pixel-map.ts';
import { callback, checked, either, fields, keep } from '../../values/takes.ts';
import { promiseOrCallback, type AsyncCallback } from '../callbacks.ts';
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

const saveOptions = /* @__PURE__ */ fields({
  screenRect: keep,
  imageSize: keep,
  rotation: keep,
  displayId: keep,
});

async function take(options: ScreenshotOptions): Promise<PixelMap> {
  const { left: x, top: y, ...size } = options.screenRect ?? { left: 0, top: 0, ...sizeInPixels() };
  const png = await host('screenshot.save').call('screenshot');
  return createImageSource(`data:image/png;base64,${png}`).createPixelMap({
    desiredRegion: { x, y, size },
    desiredSize: options.imageSize,
    rotate: options.rotation,
  });
}

export const save = /* @__PURE__ */ checked(
  'screenshot.save',
  [/* @__PURE__ */ either(saveOptions, callback), callback],
  (
    options?: ScreenshotOptions | AsyncCallback<PixelMap>,
    done?: AsyncCallback<PixelMap>,
  ): Promise<PixelMap> =>
    promiseOrCallback(done ?? options, () => take(typeof options === 'object' ? options : {})),
);
