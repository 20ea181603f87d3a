@Component
struct Card {
  @Require @BuilderParam content: () => void

  build() {
    Column() { this.content() }
  }
}

@ComponentV2
struct Panel {
  @Require @Param title: string
  @BuilderParam @Require content: () => void

  build() {
    Column() {
      Text(this.title)
      this.content()
    }
  }
}

@Entry
@Component
struct Index {
  build() {
    Column() {
      Card() { Text('one ') }
      Panel({ title: 'two ' }) { Text('three') }
    }.id('all')
  }
}
