@Component
struct Page {
  build() {
    Column() {
      Text('a');
        .width(10)
    }
  }
}
