import { BuilderNode, FrameNode, NodeController, UIContext } from '@kit.ArkUI'

@Component
struct Ticket {
  @State guests: number = 2

  build() {
    Column({ space: 12 }) {
      Text(`${this.guests} guests`).fontSize(20).fontWeight(FontWeight.Bold)
      Button('Add one', { controlSize: ControlSize.SMALL }).onClick(() => this.guests++)
    }
    .size({ width: '100%', height: '100%' })
    .justifyContent(FlexAlign.Center)
    .borderRadius(18)
    .backgroundColor($r('app.color.tint'))
  }
}

@Builder function ticket() {
  Ticket()
}

class Place extends NodeController {
  private node: FrameNode | null = null

  makeNode(): FrameNode | null {
    return this.node
  }

  show(node: FrameNode | null) {
    this.node = node
    this.rebuild()
  }
}

@Entry
@Component
struct Booking {
  @State day: number = 0
  private places: Place[] = [new Place(), new Place()]
  private ticket = new BuilderNode<[]>(this.getUIContext())

  aboutToAppear() {
    this.ticket.build(wrapBuilder(ticket))
    this.places[0].show(this.ticket.getFrameNode())
  }

  aboutToDisappear() {
    this.ticket.dispose()
  }

  @Builder column(name: string, place: Place) {
    Column({ space: 8 }) {
      Text(name).fontColor($r('app.color.muted'))
      NodeContainer(place).width('100%').height(130).borderRadius(18).backgroundColor($r('app.color.fill'))
    }
    .layoutWeight(1)
  }

  build() {
    Column({ space: 16 }) {
      Row({ space: 12 }) {
        this.column('Saturday', this.places[0])
        this.column('Sunday', this.places[1])
      }
      Button(this.day === 0 ? 'Move to Sunday' : 'Move to Saturday').onClick(() => {
        this.places[this.day].show(null)
        this.day = 1 - this.day
        this.places[this.day].show(this.ticket.getFrameNode())
      })
    }
    .padding(24)
  }
}
