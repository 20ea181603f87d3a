import { ACTIONS } from './data'
import { Item, Table, TableRow, Toolbar } from './Table'

@Entry
@ComponentV2
struct ListPage {
  table: Table = new Table()

  build() {
    Column() {
      Toolbar(this.table, ACTIONS)
      List() {
        ForEach(this.table.rows, (item: Item) => {
          ListItem() {
            TableRow(this.table, item)
          }
        }, (item: Item) => item.id.toString())
      }
      .layoutWeight(1)
    }
    .size({ width: '100%', height: '100%' })
  }
}
