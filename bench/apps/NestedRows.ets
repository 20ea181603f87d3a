const QUERY = new URLSearchParams(location.search)
const COUNT = Number(QUERY.get('rows'))
const MODE = QUERY.has('nested') ? NestedScrollMode.PARALLEL : NestedScrollMode.SELF_ONLY

class Rows implements IDataSource {
  totalCount(): number {
    return COUNT
  }

  getData(index: number): number {
    return index
  }

  registerDataChangeListener(listener: DataChangeListener) {
  }

  unregisterDataChangeListener(listener: DataChangeListener) {
  }
}

@Entry
@Component
struct NestedRows {
  rows: Rows = new Rows()

  build() {
    Scroll() {
      Column() {
        // Nested, it starts in the middle. Otherwise it starts at its top, to be pulled past it.
        List({ initialIndex: MODE === NestedScrollMode.PARALLEL ? COUNT / 2 : 0 }) {
          LazyForEach(this.rows, (index: number) => {
            ListItem() {
              Row({ space: 8 }) {
                Text(`${index}`).width(80)
                Text('A row whose height varies').layoutWeight(1)
              }
              .height(30 + (index % 5) * 12)
            }
          }, (index: number) => index.toString())
        }
        .id('list')
        .size({ width: '100%', height: '100%' })
        .edgeEffect(EdgeEffect.Spring)
        .nestedScroll({ scrollForward: MODE, scrollBackward: MODE })

        Text('Below the list').height(600)
      }
    }
    .size({ width: '100%', height: '100%' })
  }
}
