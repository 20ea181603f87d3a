const COUNT = Number(new URLSearchParams(location.search).get('rows'))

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
struct LazyRows {
  rows: Rows = new Rows()

  build() {
    List({ initialIndex: COUNT / 2 }) {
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
    .size({ width: '100%', height: '100%' })
  }
}
