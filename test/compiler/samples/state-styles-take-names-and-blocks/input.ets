@Styles function wide() { .width(200) }

@Entry
@Component
struct Page {
  @State active: boolean = true

  @Styles green() { .backgroundColor('#00ff00') }

  build() {
    Text('a').id('states').enabled(this.active).onClick(() => this.active = false).stateStyles({
      normal: this.green,
      focused: wide,
      pressed: {},
      disabled: {
        .backgroundColor('#010203')
        .wide()
      }
    })
  }
}
