import { Button, ButtonRole } from 'ararat';

export default function (item: HTMLElementTagNameMap['ark-list-item']): void {
  item.swipeAction = {
    end: () =>
      Button('Delete', { role: ButtonRole.ERROR })
        .margin(8)
        .onClick(() => item.remove()),
  };
}
