@Component
class Model {
  @State a: number = 0
}

@Component
struct Page {
  @State @Prop a: number = 0
  @State @State b: number = 0
  @StorageLink c: number = 0
  build() {
    Text('a')
  }
}
