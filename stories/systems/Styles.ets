// @Styles holds universal attributes.
@Styles function card() {
  .layoutWeight(1)
  .padding(16)
  .borderRadius(18)
}

// @Extend adds a component's own, and takes parameters.
@Extend(Text) function figure(size: number, chosen: boolean) {
  .fontSize(size)
  .fontWeight(FontWeight.Bold)
  .fontColor(chosen ? $r('app.color.accent') : $r('app.color.muted'))
}

@Entry
@Component
struct Plans {
  @Prop figureSize: number = 28
  @State chosen: string = 'Season'

  @Builder plan(name: string, price: string) {
    Column({ space: 6 }) {
      Text(name).fontSize(14)
      Text(price).figure(this.figureSize, this.chosen === name)
    }
    .card()
    .backgroundColor(this.chosen === name ? $r('app.color.tint') : $r('app.color.fill'))
    .onClick(() => this.chosen = name)
  }

  build() {
    Column({ space: 16 }) {
      Text('Choose a pass').fontSize(20).fontWeight(FontWeight.Bold)
      Row({ space: 12 }) {
        this.plan('Day', '€6')
        this.plan('Season', '€48')
        this.plan('Year', '€80')
      }
    }
    .alignItems(HorizontalAlign.Start)
    .padding(24)
  }
}
