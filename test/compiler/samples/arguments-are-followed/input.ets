class Progress { share: number = 1 }
enum State { Idle, Busy }
class Row { width: number = 50 }
const _live = 'mine'

@Entry
@Component
struct Page {
  @State gap: number = new Progress().share
  @State mode: State = State.Idle
  @State size: [number] = [new Row().width]
  @State typed: string = 'a'
  @State other: string = 'b'

  build() {
    Column() {
      Text(_live).id('change').onClick(() => {
        this.gap = 20
        this.mode = State.Busy
        this.size = [80]
      })
      Row({ space: this.gap }) {
        Text().id('left').width(...this.size).height(10)
        Text() { Span(State[this.mode]) }.id('right').size({ width: 60, height: this.gap })
      }
      TextInput({ text: $$this.typed, placeholder: 'name' }).id('dollars')
      TextInput({ text: this.other!! }).id('bangs')
      Text(`${this.typed} ${this.other}`).id('typed')
    }
  }
}
