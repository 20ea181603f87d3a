@Entry
@Component
struct Tiles {
  @Prop pressedScale: number = 0.94
  @State unlocked: boolean = true

  @Builder tile(label: string) {
    Text(label)
      .layoutWeight(1)
      .height(96)
      .textAlign(TextAlign.Center)
      .borderRadius(18)
      .enabled(this.unlocked)
      .onClick(() => console.info(label))
      .stateStyles({
        normal: { .backgroundColor($r('app.color.fill')).scale({ x: 1, y: 1 }) },
        hovered: { .backgroundColor($r('app.color.tint')) },
        focused: { .backgroundColor($r('app.color.tint')).borderRadius(32) },
        pressed: { .backgroundColor('#66f2a03d').scale({ x: this.pressedScale, y: this.pressedScale }) },
        disabled: { .opacity(0.4) }
      })
      .animation({ duration: 150 })
  }

  build() {
    Column({ space: 16 }) {
      Row() {
        Text('Cabin').fontSize(20).fontWeight(FontWeight.Bold)
        Blank()
        Toggle({ type: ToggleType.Switch, isOn: $$this.unlocked }).accessibilityText('Enable the tiles')
      }
      .width('100%')
      Row({ space: 12 }) {
        this.tile('Lights')
        this.tile('Heating')
        this.tile('Music')
      }
    }
    .padding(24)
  }
}
