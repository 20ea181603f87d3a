import type { Configuration } from '../configuration.ts';
import { getContext } from './context.ts';

export default class AbilityStage {
  context = getContext();

  onCreate(): void {}
  onConfigurationUpdate(_configuration: Configuration): void {}
  onDestroy(): void {}
}
