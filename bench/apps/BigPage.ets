// Five nodes to a row.
const ROWS = Array.from({ length: Number(new URLSearchParams(location.search).get('nodes')) / 5 }, (_: undefined, index: number) => index)

@Entry
@Component
struct BigPage {
  @State count: number = 0

  build() {
    Scroll() {
      Column() {
        Row() {
          Button('Change').id('change').onClick(() => this.count++)
          // Its width changes with every click.
          Text(`${this.count}${this.count % 2 ? ' is odd' : ''}`).id('changing')
        }
        .width('100%')

        ForEach(ROWS, (row: number) => {
          Row({ space: 8 }) {
            Text(`Row ${row}`)
            Text('one')
            Text('two')
            Text('three')
          }
          .width('100%')
        })
      }
    }
  }
}
