import { arrange, Note } from '../model/Note';
import { NoteCard } from '../view/NoteCard';

@Entry
@Component
struct Index {
  @StorageProp('notes') notes: Note[] = [];
  @State query: string = '';

  build() {
    Stack({ alignContent: Alignment.BottomEnd }) {
      Column({ space: 16 }) {
        Column({ space: 2 }) {
          Text($r('app.string.app_name')).fontSize(32).fontWeight(FontWeight.Bold).fontColor($r('app.color.ink'))
          Text($r('app.plural.note_count', this.notes.length, this.notes.length))
            .id('count')
            .fontSize(14)
            .fontColor($r('app.color.faint_ink'))
        }
        .width('100%')
        .alignItems(HorizontalAlign.Start)

        Search({ value: $$this.query, placeholder: $r('app.string.search') }).id('search')

        if (arrange(this.notes, this.query).length === 0) {
          Text(this.notes.length === 0 ? $r('app.string.no_notes') : $r('app.string.no_matches'))
            .fontColor($r('app.color.faint_ink'))
            .margin({ top: 96 })
        }
        List({ space: 12 }) {
          ForEach(arrange(this.notes, this.query), (note: Note) => {
            ListItem() {
              NoteCard({ note: note })
            }
          }, (note: Note) => JSON.stringify(note))
        }
        .id('notes')
        .layoutWeight(1)
        .contentEndOffset(104)
        .scrollBar(BarState.Off)
      }
      .width('100%')
      .height('100%')
      .padding({ top: 32, left: 20, right: 20 })

      Button({ type: ButtonType.Circle }) {
        Image($r('app.media.add')).width(28).height(28).fillColor($r('app.color.on_accent'))
      }
      .id('add')
      .width(60)
      .height(60)
      .margin(24)
      .backgroundColor($r('app.color.accent'))
      .shadow(ShadowStyle.OUTER_FLOATING_SM)
      .accessibilityText($r('app.string.new_note'))
      .onClick(() => this.getUIContext().getRouter().pushUrl({ url: 'pages/Editor' }))
    }
    .backgroundColor($r('app.color.page'))
  }
}
