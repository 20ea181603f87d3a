@Component
struct Page {
  @State count: number
  @Require @State given: number
  @Prop optional: number
  @Consume theme: string = 'light'
  build() {
    Text('a')
  }
}
