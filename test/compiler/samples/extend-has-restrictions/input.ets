@Extend(Page)
function custom() {
  .width(1)
}

@Component
struct Page {
  @Extend(Text) fancy() {
    .fontSize(30)
  }
  build() {
    Text('a')
  }
}
