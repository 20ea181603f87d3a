import { curves } from '@kit.ArkUI'

const WEEKS = [[40, 90, 60, 130, 75, 160, 110], [150, 70, 120, 45, 140, 85, 55]]

@Entry
@Component
struct Chart {
  @Prop response: number = 0.5
  @Prop damping: number = 0.55
  @State week: number = 0

  build() {
    Column({ space: 20 }) {
      Row({ space: 10 }) {
        ForEach([0, 1, 2, 3, 4, 5, 6], (day: number) => {
          Column()
            .layoutWeight(1)
            .height(WEEKS[this.week][day])
            .borderRadius(12)
            .backgroundColor(this.week === 0 ? '#3d7eff' : '#f2a03d')
            .animation({ curve: curves.springMotion(this.response, this.damping), delay: day * 30 })
        })
      }
      .height(180)
      .alignItems(VerticalAlign.Bottom)
      Button(this.week === 0 ? 'Show last week' : 'Show this week').onClick(() => this.week = 1 - this.week)
    }
    .padding(24)
  }
}
