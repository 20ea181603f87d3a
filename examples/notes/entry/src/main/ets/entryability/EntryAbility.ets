import { UIAbility } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';
import { store } from '../model/NoteStore';

export default class EntryAbility extends UIAbility {
  onCreate(): void {
    store.open(this.context);
  }

  onWindowStageCreate(windowStage: window.WindowStage): void {
    windowStage.loadContent('pages/Index');
  }
}
