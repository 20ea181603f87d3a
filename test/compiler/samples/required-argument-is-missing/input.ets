@Component
struct Card {
  @Require @Prop title: string
  build() {
    Text('a')
  }
}

@Component
struct Stepper {
  @Link count: number
  build() {
    Text('a')
  }
}

@Component
struct Page {
  build() {
    Column() {
      Card()
      Card({ title: 'a' })
      Stepper({})
    }
  }
}
