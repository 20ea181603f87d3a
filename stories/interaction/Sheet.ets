@Entry
@Component
struct Filters {
  @Prop sheetHeight: number = 260
  @State open: boolean = false
  @State longest: number = 12

  @Builder filters() {
    Column({ space: 16 }) {
      Text(`Up to ${this.longest} km`).fontSize(18)
      Slider({ value: $$this.longest, min: 2, max: 30 }).accessibilityText('Longest distance')
      Button('Show trails').width('100%').onClick(() => this.open = false)
    }
    .padding(24)
  }

  build() {
    Row() {
      Text(`Trails up to ${this.longest} km`).fontSize(20).fontWeight(FontWeight.Bold)
      Blank()
      Button('Filter')
        .onClick(() => this.open = true)
        .bindSheet($$this.open, this.filters(), { height: this.sheetHeight, title: { title: 'Filter' } })
    }
    .width('100%')
    .padding(24)
  }
}
