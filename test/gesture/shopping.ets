@Component
export struct Shopping {
  @State items: string[] = ['a', 'b', 'c']

  @Builder card() {
    Text(this.items.join('')).id('card')
  }

  build() {
    Column() {
      List() {
        ForEach(this.items, (item: string) => {
          ListItem() { Text(item).width(100).height(40) }.id(item)
        }, (item: string) => item).onMove((from: number, to: number) => {
          this.items.splice(to, 0, this.items.splice(from, 1)[0])
        })
      }.height(120)
      Text('all').id('all').height(40).onDragStart(() => this.card)
    }
  }
}
