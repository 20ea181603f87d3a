@Entry
@Component
struct Inbox {
  @Prop duration: number = 350
  @State alerts: number[] = [2, 1]
  private next: number = 3

  build() {
    Column({ space: 10 }) {
      Button('New alert').onClick(() => animateTo({ duration: this.duration }, () => {
        this.alerts = [this.next++, ...this.alerts.slice(0, 2)]
      }))
      ForEach(this.alerts, (camp: number) => {
        Text(`Fresh snow at camp ${camp}`)
          .width('100%')
          .padding(18)
          .borderRadius(16)
          .backgroundColor($r('app.color.tint'))
          .transition(TransitionEffect.OPACITY.combine(TransitionEffect.SLIDE))
          .onClick(() => animateTo({ duration: this.duration }, () => {
            this.alerts = this.alerts.filter((other) => other !== camp)
          }))
      }, (camp: number) => `${camp}`)
    }
    .height(284)
    .padding(24)
  }
}
