import type { Configuration } from '../device/configuration.ts';
import { getContext } from './context.ts';

export default class AbilityStage {
  context = getContext();

  onCreate(): void {}
  onConfigurationUpdate(_configuration: Configuration): void {}
  onDestroy(): void {}
}
