@ComponentV2
struct Page {
  @Param size: number
  @Require @Param name: string
  @Once @Local first: number = 0
  build() {
    Text('a')
  }
}
