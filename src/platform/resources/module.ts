// @ohos.resourceManager
import { promiseOrCallback, type AsyncCallback } from '../callbacks.ts';
import { resourceManager, type ResourceManager } from './manager.ts';

export { Direction } from '../ability/configuration-constant.ts';

export enum ColorMode {
  DARK,
  LIGHT,
}

export const getSystemResourceManager = resourceManager;

export function getResourceManager(
  bundleOrCallback?: string | AsyncCallback<ResourceManager>,
  callback?: AsyncCallback<ResourceManager>,
): Promise<ResourceManager> {
  return promiseOrCallback(callback ?? bundleOrCallback, resourceManager);
}
