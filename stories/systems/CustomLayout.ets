// A container with a layout of its own: its children stand on a circle.
@Component
struct Ring {
  @BuilderParam content: () => void
  radius: number = 100

  onMeasureSize(self: GeometryInfo, children: Measurable[]): SizeResult {
    children.forEach((child) => child.measure({ maxWidth: 48, maxHeight: 48 }))
    const side = 2 * this.radius + 48
    return { width: side, height: side }
  }

  onPlaceChildren(self: GeometryInfo, children: Layoutable[]) {
    children.forEach((child, index) => {
      const angle = 2 * Math.PI * index / children.length
      child.layout({ x: this.radius * (1 + Math.sin(angle)), y: this.radius * (1 - Math.cos(angle)) })
    })
  }

  build() {
    this.content()
  }
}

const COLORS = ['#ffd6a5', '#b9f0c9', '#b5dcff', '#d6ccff', '#ffc9de']

@Entry
@Component
struct Table {
  @Prop radius: number = 100
  @State seats: number[] = [1, 2, 3, 4, 5, 6, 7]

  build() {
    Column({ space: 16 }) {
      Stack() {
        Text(`Table for ${this.seats.length}`).fontSize(20).fontWeight(FontWeight.Bold)
        Ring({ radius: this.radius }) {
          ForEach(this.seats, (seat: number) => {
            Text(`${seat}`)
              .size({ width: 48, height: 48 })
              .borderRadius(24)
              .textAlign(TextAlign.Center)
              .fontColor('#182431')
              .backgroundColor(COLORS[seat % COLORS.length])
          })
        }
      }
      Slider({ value: this.seats.length, min: 2, max: 12 })
        .accessibilityText('Seats')
        .onChange((count: number) => animateTo({ duration: 250 }, () => {
          this.seats = Array.from({ length: count }, (_: undefined, index: number) => index + 1)
        }))
    }
    .padding(24)
  }
}
