@Styles function card() {
  .width(this.wide ? 200 : 100)
  .height(30)
}

@Styles function tinted() { .backgroundColor(Color.Red) }

@Extend(Text) function sized(size: number) {
  .fontSize(size);
  .card()
}

@Extend(Text) function fancy(size: number, onTap: () => void) {
  .sized(size * 2)
  .onClick(onTap)
}

@Extend(Column) function fancy(height: number) { .height(height) }

@Entry
@Component
struct Page {
  @State wide: boolean = false

  @Styles tinted() { .backgroundColor(this.wide ? '#0000ff' : '#00ff00') }

  build() {
    Column() {
      Text('a').id('extended').fancy(this.wide ? 10 : 5, () => { this.wide = true })
      Column().id('column').fancy(7).width(7)
      Text('b').id('member').tinted()
    }
  }
}
