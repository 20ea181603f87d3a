@Entry
@Component
struct Index {
  @State count: number = 0;

  build() {
    Column({ space: 16 }) {
      Text(`Count ${this.count}`).id('count').fontSize(32)
      Button('Add one').onClick(() => this.count++)
      Text('Edit pages/Index.ets and save. The count stays.')
    }
    .width('100%')
    .height('100%')
    .padding(24)
    .justifyContent(FlexAlign.Center)
  }
}
