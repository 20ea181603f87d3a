@ObservedV2
class Cart {
  @Trace price: number = 3
}

@ComponentV2
struct Stepper {
  @Require @Param value: number
  @Event $value: (value: number) => void
  @Param @Once first: number = -1

  build() {
    Text(`${this.value} from ${this.first}`).id('step').onClick(() => this.$value(this.value + 1))
  }
}

@Entry
@ComponentV2
struct Page {
  cart: Cart = new Cart()
  @Local count: number = 1
  @Local changes: number = 0

  @Computed
  get total(): number {
    return this.count * this.cart.price
  }

  @Monitor('count')
  onCount(monitor: IMonitor) {
    this.changes++
  }

  build() {
    Column() {
      Stepper({ value: this.count!!, first: this.count })
      Text(`${this.total} after ${this.changes}`).id('total').onClick(() => this.cart.price = 10)
    }
  }
}
