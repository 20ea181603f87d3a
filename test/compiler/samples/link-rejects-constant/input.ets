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
    Stepper({ count: 1 })
  }
}
