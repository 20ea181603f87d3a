@Entry
@Component
struct Index {
  @State things: string[] = ['Map and compass', 'Head torch', 'Dried apricots']
  @State draft: string = ''

  add() {
    if (this.draft === '' || this.things.includes(this.draft)) return
    animateTo({ duration: 250 }, () => this.things.unshift(this.draft))
    this.draft = ''
  }

  build() {
    Column({ space: 16 }) {
      Text('Packing list').fontSize(28).fontWeight(FontWeight.Bold)
      Row({ space: 8 }) {
        TextInput({ text: $$this.draft, placeholder: 'What else?' })
          .layoutWeight(1)
          .onSubmit(() => this.add())
        Button('Add').onClick(() => this.add())
      }
      List({ space: 8 }) {
        ForEach(this.things, (thing: string) => {
          ListItem() {
            Row({ space: 8 }) {
              Checkbox().accessibilityText(thing)
              Text(thing)
            }
            .width('100%')
            .padding(12)
            .borderRadius(16)
            .backgroundColor($r('app.color.fill'))
          }
        }, (thing: string) => thing)
      }
      .layoutWeight(1)
    }
    .alignItems(HorizontalAlign.Start)
    .padding(24)
  }
}
