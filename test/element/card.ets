@Component
export struct Card {
  @Prop heading: string = 'Untitled'
  @Prop description: string = ''
  @State likes: number = 0
  @Link open: boolean
  onLike: (likes: number) => void = () => {}
  @BuilderParam content: () => void

  build() {
    Column() {
      Text(`${this.heading} ${this.description}`).id('heading').onClick(() => this.open = !this.open)
      Button(`${this.likes + 1}`).id('like').onClick(() => this.onLike(++this.likes))
      if (this.open) {
        this.content()
      }
    }
  }
}
