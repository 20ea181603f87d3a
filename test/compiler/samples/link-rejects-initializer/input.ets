@Component
struct Stepper {
  @Link count: number = 0
  @ObjectLink item: Object = {}
  build() {
    Text('a')
  }
}
