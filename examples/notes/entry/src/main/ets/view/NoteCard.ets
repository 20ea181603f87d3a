import { Note, PAPERS } from '../model/Note';

@Component
export struct NoteCard {
  @Prop note: Note;

  build() {
    Column({ space: 6 }) {
      Row({ space: 8 }) {
        Text(this.note.title || $r('app.string.untitled'))
          .id('card-title')
          .fontSize(17)
          .fontWeight(FontWeight.Bold)
          .fontColor($r('app.color.ink'))
          .maxLines(1)
          .textOverflow({ overflow: TextOverflow.Ellipsis })
          .layoutWeight(1)
        if (this.note.pinned) {
          Image($r('app.media.pin')).width(18).height(18).fillColor($r('app.color.accent'))
        }
      }
      Text(this.note.body)
        .fontSize(14)
        .lineHeight(20)
        .fontColor($r('app.color.faint_ink'))
        .maxLines(2)
        .textOverflow({ overflow: TextOverflow.Ellipsis })
    }
    .id(`note-${this.note.id}`)
    .width('100%')
    .alignItems(HorizontalAlign.Start)
    .padding(16)
    .borderRadius(18)
    .backgroundColor(PAPERS[this.note.paper])
    .onClick(() => this.getUIContext().getRouter().pushUrl({ url: 'pages/Editor', params: this.note }))
  }
}
