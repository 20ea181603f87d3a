import waves from 'libwaves.so'

class Waves extends XComponentController {
  phase: number = 0

  onSurfaceChanged() {
    this.draw()
  }

  draw() {
    waves.draw(this.getXComponentSurfaceId(), this.phase)
  }
}

@Entry
@Component
struct Shader {
  private controller: Waves = new Waves()

  build() {
    Column({ space: 12 }) {
      XComponent({ type: XComponentType.SURFACE, controller: this.controller })
        .width('100%')
        .height(240)
        .borderRadius(16)
        .clip(true)
      Slider({ min: 0, max: 12, step: 0.05 })
        .accessibilityText('Travel')
        .onChange((phase: number) => {
          this.controller.phase = phase
          this.controller.draw()
        })
    }
    .padding(24)
  }
}
