@Component
struct Page {
  build() {
    Text('a')
    Text('b')
  }
}
