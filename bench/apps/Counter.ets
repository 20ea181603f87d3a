@Entry
@Component
struct Counter {
  @State count: number = 0
  build() {
    Column({ space: 8 }) {
      Text(`Count ${this.count}`).fontSize(24)
      Button('+').onClick(() => this.count++)
    }
  }
}
