// @ohos.window
import { NO_ERROR, promiseOrCallback, type AsyncCallback } from '../callbacks.ts';
import { mainWindow, type Window } from './window.ts';

export { WindowStageEventType, type Window, type WindowStage } from './window.ts';

export enum AvoidAreaType {
  TYPE_SYSTEM,
  TYPE_CUTOUT,
  TYPE_SYSTEM_GESTURE,
  TYPE_KEYBOARD,
  TYPE_NAVIGATION_INDICATOR,
}

export enum Orientation {
  UNSPECIFIED,
  PORTRAIT,
  LANDSCAPE,
  PORTRAIT_INVERTED,
  LANDSCAPE_INVERTED,
  AUTO_ROTATION,
  AUTO_ROTATION_PORTRAIT,
  AUTO_ROTATION_LANDSCAPE,
  AUTO_ROTATION_RESTRICTED,
  AUTO_ROTATION_PORTRAIT_RESTRICTED,
  AUTO_ROTATION_LANDSCAPE_RESTRICTED,
  LOCKED,
}

export function getLastWindow(context?: unknown, callback?: AsyncCallback<Window>): Promise<Window> {
  return promiseOrCallback(callback ?? context, mainWindow, NO_ERROR);
}

export { getLastWindow as getTopWindow };
