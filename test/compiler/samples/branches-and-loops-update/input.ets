class Names implements IDataSource {
  constructor(private readonly names: string[]) {}
  totalCount(): number { return this.names.length }
  getData(index: number): string { return this.names[index] }
  registerDataChangeListener(listener: DataChangeListener): void {}
  unregisterDataChangeListener(listener: DataChangeListener): void {}
}

@Entry
@Component
struct Page {
  @State items: string[] = ['a']
  private names = new Names(['x', 'y'])

  build() {
    Column() {
      Text('+').id('add').onClick(() => this.items.push('bc'[this.items.length - 1]));
      Row() {
        if (this.items.length === 1) Text('one')
        else if (this.items.length === 2) {
          Text('two')
          Text('!')
        } else {
          Text('many')
        }
      }.id('branch')
      Row() {
        ForEach(this.items, (item: string, index: number) => {
          if (index > 0) { Text(',') }
          Text(item)
        }, (item: string) => item)
      }.id('block')
      Row() {
        ForEach(this.items, (item: string) => Row() { Text(item) }.width(20))
      }.id('expression')
      Row() {
        LazyForEach(this.names, (name: string) => { Text(name) }, (name: string) => name)
      }.id('lazy')
      Row() {
        Repeat<string>(this.items)
          .each((row) => { Row() { Text(row.item) } })
          .template('loud', (row) => Text(row.item.toUpperCase()))
          .templateId((item) => item === 'b' ? 'loud' : '')
          .key((item) => item)
      }.id('repeat')
    }
  }
}
