@Component
struct Page {
  build() {
    Text('a').width(10 20)
  }
}
