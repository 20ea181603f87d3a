export const log: string[] = []
export const views: Object[] = []

function note<T>(name: string, value: T): T {
  log.push(name)
  return value
}

function unless(isBroken: boolean, value: number): number {
  if (isBroken) {
    throw new Error('broken argument')
  }
  return value
}

@Extend(Text)
function sized(size: number) {
  .fontSize(size)
  .height(30)
}

@Component
struct Badge {
  aboutToAppear() {
    log.push('badge')
  }

  build() {
    Text('badge')
  }
}

@Component
struct Summary {
  @Prop caption: string
  @Prop span: number
  @Prop fade: number
  @Prop notes: string[]

  build() {
    Text(`${this.caption} ${this.span} ${this.notes}`).id('summary').onClick(() => this.notes.push('b'))
  }
}

@Entry
@Component
struct Index {
  caption: string = 'old'
  size1: number = 10
  tint: number = 1
  draft: string = 'start'
  isOn: boolean = false
  level: number = 0
  page: number = 0
  action: () => void = () => log.push('old action')
  @State span: number = 100
  @State bound: string = ''
  @State other: number = 0
  @State isBroken: boolean = false
  @State fade: number = 1

  aboutToAppear() {
    views.push(this)
  }

  @Builder
  header(title: string) {
    Column() {
      Badge()
      Text(title).id('title')
    }
  }

  build() {
    Column({ space: note('space', 0) }) {
      Text(note('caption', this.caption)).id('caption').sized(this.size1).width(this.span).height(20)
        .stateStyles({ normal: { .opacity(this.tint) } })
        .onClick(this.action)
      Text(note('other', `${this.other}`)).id('other')
      Text(`${this.span}`).id('broken').height(unless(this.isBroken, 15)).width(this.span)
      Text('a').id('covered').opacity(this.fade).animation({ duration: 100000 }).width(this.span)
      TextInput({ text: this.draft }).id('field').width(this.span)
      TextInput({ text: $$this.bound }).id('bound').width(this.span)
      Toggle({ type: ToggleType.Switch, isOn: this.isOn }).id('toggle').margin({ left: this.span / 10 })
      Slider({ value: this.level }).id('slider').width(this.span)
      Swiper() {
        Text('first')
        Text('second').id('second')
      }.id('swiper').index(this.page).duration(0).width(this.span).height(30)
      List() {
        ListItemGroup({ header: this.header(this.caption) }).width(this.span)
      }.height(60)
      Summary({ caption: note('prop', this.caption), span: this.span, fade: this.fade, notes: ['a'] })
    }
    .alignItems(note('align', HorizontalAlign.Start))
  }
}
