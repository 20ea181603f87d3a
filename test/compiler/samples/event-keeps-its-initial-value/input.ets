@ComponentV2
struct Price {
  @Param name: string = ''
  @Event format?: (cents: number) => string = undefined
  @Event onPick: (() => void) | null = null
  @Event onClose: () => void
  @Event unit: () => string = () => 'c'

  build() {
    Text(`${this.format?.(250) ?? 'none'} ${this.onPick} ${typeof this.onClose} ${this.unit()} ${typeof this.format}`)
      .id(this.name)
  }
}

@Entry
@ComponentV2
struct Index {
  build() {
    Column() {
      Price({ name: 'bare' })
      Price({ name: 'given', format: (cents: number) => `${cents / 100}`, unit: () => '$' })
    }
  }
}
