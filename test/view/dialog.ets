@CustomDialog
struct Ask {
  dialog?: CustomDialogController
  @Link name: string
  @Consume greeting: string

  build() {
    Column() {
      Text(this.greeting).id('greeting')
      TextInput({ text: $$this.name }).id('name')
      Button('Done').id('done').onClick(() => this.dialog?.close())
    }
    .width('100%')
    .height(150)
  }
}

@Component
export struct Page {
  @State name: string = ''
  @State cancels: number = 0
  @Provide greeting: string = 'Your name?'
  controller: CustomDialogController = new CustomDialogController({
    builder: Ask({ name: $name }),
    cancel: () => { this.cancels++ },
    alignment: DialogAlignment.Bottom,
    offset: { dx: 0, dy: -20 }
  })

  build() {
    Button(`${this.name} ${this.cancels}`).id('open').onClick(() => this.controller.open())
  }
}
