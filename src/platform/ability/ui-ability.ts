import { bundleName, manifest } from './manifest.ts';
import type { Configuration } from '../device/configuration.ts';
import type { WindowStage } from '../window/window.ts';
import type { LastExitReason, LaunchReason } from './ability-constant.ts';
import { getContext } from './context.ts';

export interface Want {
  bundleName?: string;
  moduleName?: string;
  abilityName?: string;
  parameters?: Record<string, unknown>;
}

export interface LaunchParam {
  launchReason: LaunchReason;
  lastExitReason: LastExitReason;
}

export default class UIAbility {
  context = getContext();
  /** Its parameters are the URL's query. */
  launchWant: Want = {
    bundleName: bundleName(),
    moduleName: manifest.info.moduleName,
    abilityName: manifest.info.abilityName,
    parameters: Object.fromEntries(new URLSearchParams(location.search)),
  };
  lastRequestWant = this.launchWant;

  onCreate(_want: Want, _launchParam: LaunchParam): void {}
  onWindowStageCreate(_windowStage: WindowStage): void {}
  onForeground(): void {}
  onBackground(): void {}
  onConfigurationUpdate(_configuration: Configuration): void {}
  onWindowStageDestroy(): void {}
  onDestroy(): void {}
}
