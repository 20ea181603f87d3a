@Styles
function card() {
  .shadow({ radius: 4, spread: 2 })
}

@Entry
@Component
struct Index {
  @State wide: boolean = false
  private dialog = new CustomDialogController({ builder: undefined, hoverModeArea: 1 })

  build() {
    Column({ space: 4, gap: 2 }) {
      Flex({ space: { main: LengthMetrics.vp(1), diagonal: 2 } })
      List().cachedCount(2, this.wide).cachedCount(2, true).cachedCount(2, false)
      Scroll().scrollable(this.wide ? ScrollDirection.None : ScrollDirection.FREE)
      Select([{ value: 'a' }, { value: 'b', symbolIcon: this.wide }])
      Text('a').textAlign(99).invert({ low: 1 }).blur(2, this.wide).textAlign(undefined)
      Text() { Span('a').width(4) }
      Row().card().gesture(TapGesture({ taps: 2 })).onClick(() => {
        animateTo({ duration: 1, expectedFrameRateRange: {} }, () => {})
      })
      Row().bindMenu([], { hapticFeedbackMode: 1 }).bindMenu(this.wide, [], { title: 'a' })
    }
  }
}
