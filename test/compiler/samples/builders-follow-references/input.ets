interface Label { text: string }

export const wrapped = [wrapBuilder(byValue)]

@Builder
function byValue(id: string, text: string) {
  Text(text).id(id)
}

@Builder function byReference($$: Label) {
  Text($$.text).id('reference')
  Forwarded({ text: $$.text })
}

@Builder function Forwarded(label: Label) {
  Text(label.text).id('forwarded')
}

@Component
struct Card {
  name: string = 'card'
  @Builder nothing() {}
  @BuilderParam content: () => void = this.nothing

  build() {
    Column() {
      this.content()
    }
  }
}

@Component
struct Optional {
  @BuilderParam content?: () => void

  build() {
    Column() {
      this.content?.()
      Text('after').id('after')
    }
  }
}

@Entry
@Component
struct Page {
  @State count: number = 0
  name: string = 'page'

  @Builder whose() { Text(this.name).id('whose') }
  @LocalBuilder local() { Text(this.name).id('local') }
  @Builder row(item: string) { Text(`${item} ${this.count}`).id(item) }

  build() {
    Column()
    {
      Text('+').id('add').onClick(() => this.count++)
      byValue('value', `${this.count}`)
      byReference({ text: `${this.count}` })
      wrapped[0].builder('wrapped', 'first')
      wrapBuilder(byValue).builder('inline', 'second')
      Card() {
        Text(`${this.name} ${this.count}`).id('trailing')
      }
      Card({ content: this.whose })
      Card({ content: this.local })
      Card({ content: () => { this.row('arrow') } })
      Optional()
      ForEach(['passed'], this.row)
    }
  }
}
