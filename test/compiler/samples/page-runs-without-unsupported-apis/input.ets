@Entry
@Component
struct Page {
  @State count: number = 0

  build() {
    Column() {
      RemoteWindow() {
        Text('inside').id('child')
      }.ownAttribute(1)
      Text(`${this.count}`).id('count').fontSzie(10).width(40).onClick(() => {
        new MissingThing().start()
        this.count++
      })
    }
  }
}
