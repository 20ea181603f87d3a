@Observed
class Item {
  count: number = 1
  constructor(public name: string, public price: number) {}
}

@Component
struct Line {
  @ObjectLink item: Item // follows one observed object
  @Link total: number // writes the parent's state
  @Consume currency: string // comes from any ancestor

  change(step: number) {
    this.item.count += step
    this.total += step * this.item.price
  }

  @Builder stepButton(label: string, name: string, step: number) {
    Button(label, { type: ButtonType.Circle, buttonStyle: ButtonStyleMode.NORMAL })
      .size({ width: 36, height: 36 })
      .accessibilityText(`${name} ${this.item.name}`)
      .enabled(this.item.count + step >= 0)
      .onClick(() => this.change(step))
  }

  build() {
    Row({ space: 8 }) {
      Column({ space: 4 }) {
        Text(this.item.name).fontWeight(FontWeight.Medium)
        Text(`${this.currency}${this.item.price}`).fontSize(14).fontColor($r('app.color.muted'))
      }
      .alignItems(HorizontalAlign.Start)
      .layoutWeight(1)
      this.stepButton('−', 'Fewer', -1)
      Text(`${this.item.count}`).width(24).textAlign(TextAlign.Center)
      this.stepButton('+', 'More', 1)
    }
  }
}

@Entry
@Component
struct Basket {
  @Provide currency: string = '€'
  @Prop freeFrom: number = 40
  @State items: Item[] = [new Item('Trail map', 12), new Item('Dried apricots', 4), new Item('Wool socks', 9)]
  @State total: number = 25

  build() {
    Column({ space: 16 }) {
      Text('Basket').fontSize(20).fontWeight(FontWeight.Bold)
      ForEach(this.items, (item: Item) => {
        Line({ item: item, total: this.total })
      }, (item: Item) => item.name)
      Progress({ value: this.total, total: this.freeFrom }).width('100%').accessibilityText('Free delivery')
      Row() {
        if (this.total < this.freeFrom) {
          Text(`${this.currency}${this.freeFrom - this.total} to free delivery`).fontColor($r('app.color.muted'))
        } else {
          Text('Free delivery').fontColor($r('app.color.accent'))
        }
        Blank()
        Text(`${this.currency}${this.total}`).fontSize(24).fontWeight(FontWeight.Bold)
      }
      .width('100%')
    }
    .alignItems(HorizontalAlign.Start)
    .padding(24)
  }
}
