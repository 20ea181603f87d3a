@Entry
@Component
struct Hint {
  @Prop message: string = 'Steep, with some scrambling. Allow six hours.'
  @State open: boolean = false

  build() {
    Row() {
      Text('Grade: hard').fontSize(20).fontWeight(FontWeight.Bold)
      Blank()
      Button('Why?', { buttonStyle: ButtonStyleMode.NORMAL })
        .onClick(() => this.open = !this.open)
        .bindPopup($$this.open, { message: this.message, placement: Placement.Top })
    }
    .width('100%')
    .padding(24)
  }
}
