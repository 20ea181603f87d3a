import { borderRadiuses, FrameNode, NodeController, RenderNode, UIContext } from '@kit.ArkUI'

const SIDE = 300
const COLORS = [0xff3d7eff, 0xff62c4ff, 0xffffc46b, 0xffff7a8a]

class Sunflower extends NodeController {
  private seeds: RenderNode[] = []

  plant(count: number) {
    this.seeds = Array.from({ length: count }, (_: undefined, index: number) => {
      const seed = new RenderNode()
      seed.size = { width: 7, height: 7 }
      seed.borderRadius = borderRadiuses(3.5)
      seed.backgroundColor = COLORS[Math.floor(COLORS.length * index / count)]
      return seed
    })
  }

  arrange(degrees: number) {
    this.seeds.forEach((seed, index) => {
      const angle = index * degrees * Math.PI / 180
      const distance = (SIDE / 2 - 14) * Math.sqrt(index / this.seeds.length)
      seed.position = { x: SIDE / 2 + distance * Math.cos(angle), y: SIDE / 2 + distance * Math.sin(angle) }
    })
  }

  makeNode(context: UIContext): FrameNode {
    const root = new FrameNode(context)
    root.commonAttribute.size({ width: SIDE, height: SIDE })
    this.seeds.forEach((seed) => root.getRenderNode()?.appendChild(seed))
    return root
  }
}

@Entry
@Component
struct Garden {
  @Prop seeds: number = 600
  @State @Watch('arrange') angle: number = 137.5
  private flower: Sunflower = new Sunflower()

  aboutToAppear() {
    this.flower.plant(this.seeds)
    this.arrange()
  }

  arrange() {
    this.flower.arrange(this.angle)
  }

  build() {
    Column({ space: 8 }) {
      NodeContainer(this.flower).size({ width: SIDE, height: SIDE })
      Text(`${this.seeds} RenderNodes, ${this.angle.toFixed(2)}° apart`).fontColor($r('app.color.muted'))
      Slider({ value: $$this.angle, min: 136, max: 139, step: 0.01 }).accessibilityText('Angle')
    }
    .padding(24)
  }
}
