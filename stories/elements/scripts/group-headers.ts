import { Color, FontWeight, Text } from 'ararat';

export default function (first: HTMLElementTagNameMap['ark-list-item-group']): void {
  const header = (title: string) => () =>
    Text(title)
      .width('100%')
      .margin({ bottom: 12 })
      .padding(10)
      .borderRadius(10)
      .fontWeight(FontWeight.Bold)
      .fontColor(Color.White)
      .backgroundColor('#3559a8');

  first.header = header('This week');
  (first.nextElementSibling as typeof first).header = header('Next week');
}
