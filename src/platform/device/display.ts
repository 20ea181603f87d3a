import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { Listeners, NO_ERROR, promiseOrCallback, type AsyncCallback, type Callback } from '../callbacks.ts';
import { BASE_DPI, sizeInPixels } from './screen.ts';

export enum Orientation {
  PORTRAIT,
  LANDSCAPE,
  PORTRAIT_INVERTED,
  LANDSCAPE_INVERTED,
}

export enum FoldStatus {
  FOLD_STATUS_UNKNOWN,
  FOLD_STATUS_EXPANDED,
  FOLD_STATUS_FOLDED,
  FOLD_STATUS_HALF_FOLDED,
}

const STATE_ON = 2;

/** Apps size their pages from the display, so it is the browser's window and not the monitor. */
export function getDefaultDisplaySync() {
  const { width, height } = sizeInPixels();
  const dpi = devicePixelRatio * BASE_DPI;
  return addStandIns(
    {
      id: 0,
      name: 'Browser window',
      alive: true,
      state: STATE_ON,
      rotation: 0,
      orientation: width > height ? Orientation.LANDSCAPE : Orientation.PORTRAIT,
      width,
      height,
      availableWidth: width,
      availableHeight: height,
      densityPixels: devicePixelRatio,
      scaledDensity: devicePixelRatio,
      densityDPI: dpi,
      xDPI: dpi,
      yDPI: dpi,
    },
    missing.display_Display,
  );
}

export type Display = ReturnType<typeof getDefaultDisplaySync>;

export const getPrimaryDisplaySync = getDefaultDisplaySync;
export const isFoldable = (): boolean => false;
export const getFoldStatus = (): FoldStatus => FoldStatus.FOLD_STATUS_UNKNOWN;

export function getDefaultDisplay(callback?: AsyncCallback<Display>): Promise<Display> {
  return promiseOrCallback(callback, getDefaultDisplaySync, NO_ERROR);
}

export function getAllDisplays(callback?: AsyncCallback<Display[]>): Promise<Display[]> {
  return promiseOrCallback(callback, () => [getDefaultDisplaySync()], NO_ERROR);
}

const listeners = /* @__PURE__ */ new Listeners<{ change: number }>('display', ['change']);
const announce = (): void => listeners.emit('change', 0);

export function on(type: 'change', callback: Callback<number>): void {
  listeners.on(type, callback);
  addEventListener('resize', announce);
}

export function off(type: 'change', callback?: Callback<number>): void {
  listeners.off(type, callback);
}
