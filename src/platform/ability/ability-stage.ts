import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import type { Configuration } from '../device/configuration.ts';
import { getContext } from './context.ts';

export default class AbilityStage {
  static {
    addStandIns(this.prototype, missing.AbilityStage);
  }

  context = getContext();

  onCreate(): void {}
  onConfigurationUpdate(_configuration: Configuration): void {}
  onDestroy(): void {}
}
