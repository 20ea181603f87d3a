import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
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
  static {
    addStandIns(this.prototype, missing.UIAbility);
  }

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
  onWillForeground(): void {}
  onForeground(): void {}
  onDidForeground(): void {}
  onWillBackground(): void {}
  onBackground(): void {}
  onDidBackground(): void {}
  onConfigurationUpdate(_configuration: Configuration): void {}
  onWindowStageWillDestroy(_windowStage: WindowStage): void {}
  onWindowStageDestroy(): void {}
  onDestroy(): void {}
}
