import { paragraphs } from './prose'

@Entry
@Component
struct Paragraphs {
  @State texts: string[] = []

  build() {
    Column() {
      Row() {
        Button('Create').id('create').onClick(() => this.texts = paragraphs())
        Button('Clear').id('clear').onClick(() => this.texts = [])
      }

      Scroll() {
        Column() {
          ForEach(this.texts, (text: string) => {
            Text(text).width(400)
          }, (text: string) => text)
        }
      }
      .layoutWeight(1)
    }
    .height('100%')
  }
}
