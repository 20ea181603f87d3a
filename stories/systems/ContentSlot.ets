import { NodeContent } from '@kit.ArkUI'
import gauges from 'libgauges.so'

@Entry
@Component
struct Station {
  @Prop space: number = 12
  @State count: number = 0
  private content: NodeContent = new NodeContent()

  aboutToAppear() {
    this.add()
    this.add()
  }

  add() {
    gauges.addGauge(this.content, this.count++)
  }

  build() {
    Column({ space: this.space }) {
      Text('Weather station').fontSize(20).fontWeight(FontWeight.Bold)
      // The native nodes are this Column's own children, so its `space` applies to them.
      ContentSlot(this.content)
      Button('Add a gauge').enabled(this.count < gauges.count).onClick(() => this.add())
    }
    .alignItems(HorizontalAlign.Start)
    .padding(24)
  }
}
