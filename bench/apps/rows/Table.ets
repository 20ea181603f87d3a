import { makeRows } from './data'

@ObservedV2
export class Item {
  id: number
  @Trace label: string
  @Trace selected: boolean = false

  constructor(id: number, label: string) {
    this.id = id
    this.label = label
  }
}

function items(count: number): Item[] {
  return makeRows(count).map((row) => new Item(row.id, row.label))
}

@ObservedV2
export class Table {
  @Trace rows: Item[] = []
  private selected?: Item

  run(action: string) {
    if (action === 'create') {
      this.rows = items(1000)
    } else if (action === 'create-many') {
      this.rows = items(10000)
    } else if (action === 'append') {
      this.rows.push(...items(1000))
    } else if (action === 'update') {
      for (let index = 0; index < this.rows.length; index += 10) {
        this.rows[index].label += ' !!!'
      }
    } else if (action === 'swap') {
      const second = this.rows[1]
      this.rows[1] = this.rows[998]
      this.rows[998] = second
    } else {
      this.rows = []
    }
  }

  select(item: Item) {
    if (this.selected) {
      this.selected.selected = false
    }
    item.selected = true
    this.selected = item
  }

  remove(item: Item) {
    this.rows.splice(this.rows.indexOf(item), 1)
  }
}

@Builder
export function Toolbar(table: Table, actions: string[]) {
  Row({ space: 4 }) {
    ForEach(actions, (action: string) => {
      Button(action).id(action).onClick(() => table.run(action))
    })
    Text(`${table.rows.length}`).id('count')
  }
  .width('100%')
  .height(40)
}

@Builder
export function TableRow(table: Table, item: Item) {
  Row() {
    Text(`${item.id}`).width(80)
    Text(item.label).layoutWeight(1).onClick(() => table.select(item))
    Text('x').width(40).onClick(() => table.remove(item))
  }
  .width('100%')
  .height(32)
  .backgroundColor(item.selected ? '#ffdddd' : Color.Transparent)
}
