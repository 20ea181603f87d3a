import { ACTIONS } from './data'
import { Item, Table, TableRow, Toolbar } from './Table'

@Entry
@ComponentV2
struct ScrollPage {
  table: Table = new Table()

  build() {
    Column() {
      Toolbar(this.table, ACTIONS)
      Scroll() {
        Column() {
          ForEach(this.table.rows, (item: Item) => {
            TableRow(this.table, item)
          }, (item: Item) => item.id.toString())
        }
      }
      .layoutWeight(1)
      .align(Alignment.Top)
    }
    .size({ width: '100%', height: '100%' })
  }
}
