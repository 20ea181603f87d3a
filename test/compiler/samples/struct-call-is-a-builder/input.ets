@Component
struct Greeting {
  @Link name: string

  build() {
    Text(this.name).id('greeting').onClick(() => this.name = 'there')
  }
}

@Entry
@Component
struct Page {
  @State name: string = 'world'
  later: () => void = Greeting({ name: $name })

  constructor() {
    this.name += '!'
  }

  build() {
    Column() {
      Text(this.name).id('name')
      this.later()
    }
  }
}
