import { LengthMetrics } from '@kit.ArkUI'

const TITLE = 'The south ridge'
const BODY = 'The ridge begins behind the last orchard. Follow the cairns along the ridge until the snow line, ' +
  'where the north ridge comes into view.'

@Entry
@Component
struct Reader {
  @State query: string = 'ridge'
  private controller: TextController = new TextController()

  aboutToAppear() {
    this.highlight()
  }

  highlight() {
    const text = new MutableStyledString(`${TITLE}\n${BODY}`, [{
      start: 0,
      length: TITLE.length,
      styledKey: StyledStringKey.FONT,
      styledValue: new TextStyle({ fontSize: LengthMetrics.vp(24), fontWeight: FontWeight.Bold })
    }])
    const plain = text.getString().toLowerCase()
    const sought = this.query.toLowerCase()
    for (let at = plain.indexOf(sought); sought && at >= 0; at = plain.indexOf(sought, at + sought.length)) {
      text.setStyle({
        start: at,
        length: sought.length,
        styledKey: StyledStringKey.BACKGROUND_COLOR,
        styledValue: new BackgroundColorStyle({ color: '#59f2a03d', radius: 4 })
      })
    }
    this.controller.setStyledString(text)
  }

  build() {
    Column({ space: 16 }) {
      Search({ value: this.query, placeholder: 'Find in the text' })
        .onChange((query: string) => {
          this.query = query
          this.highlight()
        })
      Text(undefined, { controller: this.controller }).width('100%').lineHeight(28)
    }
    .padding(24)
  }
}
