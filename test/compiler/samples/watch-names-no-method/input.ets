@Component
struct Page {
  @State @Watch('onCont') count: number = 0
  @Watch('onCount') plain: number = 0
  onCount() {}
  build() {
    Text('a')
  }
}
