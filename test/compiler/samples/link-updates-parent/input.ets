@Component
struct Stepper {
  @Link @Watch('onCount') count: number
  @Prop label: string
  @Consume('changes') changes: number
  name: string = 'unnamed'
  onStep?: (count: number) => void

  onCount() {
    this.changes++
  }

  build() {
    Text(`${this.label} ${this.count}`).id(this.name).onClick(() => {
      this.count++
      this.onStep?.(this.count)
    })
  }
}

@Entry
@Component
struct Page {
  @State 计数: number = 0
  start: number = this.计数 + 10
  @State last: number = this.start
  @Provide changes: number = 0

  build() {
    Column() {
      Text(`${this.计数} ${this.last} ${this.changes}`).id('parent')
      Stepper({ name: 'dollar', count: $计数, label: this.计数 > 0 ? 'some' : 'none' })
      Stepper({ name: 'plain', count: this.计数, label: 'fixed', onStep: (count) => { this.last = count } })
        .opacity(this.计数 > 0 ? 0.5 : 1)
    }
  }
}
