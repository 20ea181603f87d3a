import { ComponentContent, NodeContent } from '@kit.ArkUI'
import panel from 'libpanel.so'

interface Review {
  stars: number
}

// ArkTS content, which the native module puts in its own tree.
@Builder function review(given: Review) {
  Row({ space: 12 }) {
    Rating({ rating: given.stars, indicator: true }).width(140).accessibilityText('Rating')
    Text(`${given.stars} of 5, from ArkTS`).fontSize(14)
  }
  .width('100%')
  .padding(16)
  .borderRadius(12)
  .backgroundColor($r('app.color.surface'))
}

@Entry
@Component
struct Page {
  private slot: NodeContent = new NodeContent()
  private content = new ComponentContent<Review>(this.getUIContext(), wrapBuilder(review), { stars: 3 })

  aboutToAppear() {
    panel.create(this.slot, this.content)
  }

  build() {
    Column({ space: 16 }) {
      Text('An ArkTS page').fontSize(20).fontWeight(FontWeight.Bold)
      ContentSlot(this.slot)
    }
    .alignItems(HorizontalAlign.Start)
    .padding(24)
  }
}
