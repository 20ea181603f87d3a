import { FontWeight, Text } from 'ararat';

export default function (first: HTMLElementTagNameMap['ark-list-item-group']): void {
  const header = (title: string) => () =>
    Text(title)
      .width('100%')
      .padding(10)
      .borderRadius(10)
      .fontWeight(FontWeight.Bold)
      .fontColor('#0a3ea8')
      .backgroundColor('#dce8ff');

  first.header = header('This week');
  (first.nextElementSibling as typeof first).header = header('Next week');
}
