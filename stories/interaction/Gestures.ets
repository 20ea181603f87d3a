import { curves } from '@kit.ArkUI'

@Entry
@Component
struct Sticker {
  @State x: number = 0
  @State y: number = 0
  @State zoom: number = 1
  @State turn: number = 0
  @State last: string = 'Drag me'

  spring(change: () => void) {
    animateTo({ curve: curves.springMotion(0.4, 0.6) }, change)
  }

  build() {
    Stack() {
      Text(this.last)
        .size({ width: 140, height: 140 })
        .textAlign(TextAlign.Center)
        .copyOption(CopyOptions.None)
        .fontSize(20)
        .fontWeight(FontWeight.Bold)
        .fontColor(Color.White)
        .borderRadius(32)
        .linearGradient({ angle: 135, colors: [['#0a59f7', 0], ['#8a2be2', 1]] })
        .translate({ x: this.x, y: this.y })
        .scale({ x: this.zoom, y: this.zoom })
        .rotate({ angle: this.turn })
        .gesture(GestureGroup(GestureMode.Exclusive,
          TapGesture({ count: 2 }).onAction(() => {
            this.last = 'Double tap'
            this.spring(() => this.turn += 360)
          }),
          LongPressGesture()
            .onAction(() => {
              this.last = 'Long press'
              this.spring(() => this.zoom = 1.3)
            })
            .onActionEnd(() => this.spring(() => this.zoom = 1)),
          PinchGesture()
            .onActionUpdate((event: GestureEvent) => {
              this.last = 'Pinch'
              this.zoom = event.scale
            })
            .onActionEnd(() => this.spring(() => this.zoom = 1)),
          PanGesture()
            .onActionUpdate((event: GestureEvent) => {
              this.last = 'Pan'
              this.x = event.offsetX
              this.y = event.offsetY
            })
            .onActionEnd(() => this.spring(() => this.x = this.y = 0))
        ))
    }
    .width('100%')
    .height(320)
  }
}
