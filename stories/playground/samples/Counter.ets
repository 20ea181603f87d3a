// Edit anything: the preview follows as you type.
const GOAL = 10000

@Entry
@Component
struct Index {
  @State steps: number = 6500

  build() {
    Column({ space: 28 }) {
      Text('Today').fontSize(28).fontWeight(FontWeight.Bold)

      Stack() {
        Progress({ value: this.steps, total: GOAL, type: ProgressType.Ring })
          .style({ strokeWidth: 18 })
          .width(220)
          .accessibilityText('Steps')
        Column({ space: 4 }) {
          Text(`${this.steps}`).fontSize(44).fontWeight(FontWeight.Bold)
          Text(this.steps < GOAL ? `of ${GOAL} steps` : 'Goal reached')
        }
      }

      Row({ space: 12 }) {
        Button('Walk 500').onClick(() => this.steps += 500)
        Button('Reset', { buttonStyle: ButtonStyleMode.NORMAL })
          .onClick(() => this.steps = 0)
      }
    }
    .size({ width: '100%', height: '100%' })
    .justifyContent(FlexAlign.Center)
  }
}
