@CustomDialog
struct Rename {
  controller: CustomDialogController
  @Link name: string

  build() {
    Column({ space: 16 }) {
      Text('Rename the trail').fontSize(20).fontWeight(FontWeight.Bold)
      TextInput({ text: $$this.name, placeholder: 'Name' }).onSubmit(() => this.controller.close())
      Button('Done').width('100%').onClick(() => this.controller.close())
    }
    .padding(24)
  }
}

@Entry
@Component
struct Trail {
  @State name: string = 'South ridge'
  @State status: string = 'Recorded on Saturday, 14.2 km'
  private rename = new CustomDialogController({ builder: Rename({ name: this.name }) })

  confirmClear() {
    AlertDialog.show({
      title: 'Clear the track?',
      message: 'Its photos stay in your library.',
      primaryButton: { value: 'Keep', action: () => this.status = 'The track was kept' },
      secondaryButton: { value: 'Clear', action: () => this.status = 'The track was cleared' }
    })
  }

  build() {
    Column({ space: 12 }) {
      Text(this.name).fontSize(20).fontWeight(FontWeight.Bold)
      Text(this.status).fontColor($r('app.color.muted'))
      Row({ space: 12 }) {
        Button('Rename').layoutWeight(1).onClick(() => this.rename.open())
        Button('Clear', { buttonStyle: ButtonStyleMode.NORMAL, role: ButtonRole.ERROR })
          .layoutWeight(1)
          .onClick(() => this.confirmClear())
      }
      .margin({ top: 8 })
    }
    .alignItems(HorizontalAlign.Start)
    .padding(24)
  }
}
