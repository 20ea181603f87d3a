import { AttributeUpdater, curves, TextModifier } from '@kit.ArkUI'

class Pair implements AnimatableArithmetic<Pair> {
  constructor(public a: number, public b: number) {}
  plus(rhs: Pair): Pair { return new Pair(this.a + rhs.a, this.b + rhs.b) }
  subtract(rhs: Pair): Pair { return new Pair(this.a - rhs.a, this.b - rhs.b) }
  multiply(scale: number): Pair { return new Pair(this.a * scale, this.b * scale) }
  equals(rhs: Pair): boolean { return this.a === rhs.a && this.b === rhs.b }
}

@AnimatableExtend(Text) function squared(side: number) { .width(side * side) }
@AnimatableExtend(Text) function sized(pair: Pair) { .width(pair.a).height(pair.b) }

class Sized implements AttributeModifier<TextAttribute> {
  wide: boolean = false
  applyNormalAttribute(instance: TextAttribute): void { instance.width(this.wide ? 90 : 30) }
}

@Component
struct Follower {
  @Prop @Watch('follow') on: boolean = false
  @State length: number = 0

  follow() {
    this.getUIContext().animateTo({ duration: 100, curve: curves.initCurve(Curve.Linear) }, () => { this.length = 80 })
  }

  build() { Text('').id('follower').width(this.length) }
}

@Entry
@Component
struct Page {
  @State side: number = 0
  @State pair: Pair = new Pair(0, 40)
  @State sizedBy: Sized = new Sized()
  @State fixed: TextModifier = new TextModifier().height(12)
  @State taps: number = 0
  updater: AttributeUpdater<TextAttribute> = new AttributeUpdater()

  build() {
    Column() {
      Button('go').id('go').onClick(() => {
        this.side = 10
        this.sizedBy.wide = true
        this.fixed.height(24)
        this.updater.attribute?.width(33)
        animateTo({ duration: 100, curve: Curve.Linear }, () => { this.pair = new Pair(100, 0) })
      })
      Text(`${this.taps}`).id('taps').gesture(TapGesture().onAction((event: GestureEvent) => { this.taps += event.fingerList.length }))
      Text('').id('number').squared(this.side).animation({ duration: 100, curve: Curve.Linear })
      Text('').id('pair').sized(this.pair)
      Text('').id('modified').attributeModifier(this.sizedBy)
      Text('').id('fixed').attributeModifier(this.fixed)
      Text('').id('updated').attributeModifier(this.updater)
      Follower({ on: this.side > 0 })
    }
  }
}
