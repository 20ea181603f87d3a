@Component
struct Empty {
  build() {}
}

@Component
export struct Swatches {
  @BuilderParam slot: () => void

  build() {
    Column() {
      Row().id('green').backgroundColor('green')
      Row().id('crimson').backgroundColor('crimson').constraintSize({ maxHeight: 'auto' })
      Empty().height('2rem')
      this.slot()
    }
  }
}
