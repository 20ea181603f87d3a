import { Note, PAPERS } from '../model/Note';
import { store } from '../model/NoteStore';
import { IconButton } from '../view/IconButton';

@Extend(TextInput)
function heading() {
  .fontSize(26)
  .fontWeight(FontWeight.Bold)
  .fontColor($r('app.color.ink'))
  .backgroundColor(Color.Transparent)
  .borderRadius(8)
  .padding(8)
}

@Entry
@Component
struct Editor {
  /** Saved at each change, so that leaving by any route loses nothing. */
  @State @Watch('save') note: Note = { id: store.nextId(), title: '', body: '', paper: 0, pinned: false };

  aboutToAppear(): void {
    this.note = (this.getUIContext().getRouter().getParams() as Note | undefined) ?? this.note;
  }

  save(): void {
    store.put(this.note);
  }

  leave(): void {
    this.getUIContext().getRouter().back();
  }

  build() {
    Column({ space: 4 }) {
      Row({ space: 4 }) {
        IconButton({ icon: $r('app.media.back'), label: $r('app.string.back'), action: () => this.leave() })
          .id('back')
        Blank()
        IconButton({
          icon: $r('app.media.pin'),
          label: $r('app.string.pin'),
          isOn: this.note.pinned,
          action: () => {
            this.note.pinned = !this.note.pinned;
          }
        }).id('pin')
        IconButton({
          icon: $r('app.media.bin'),
          label: $r('app.string.delete'),
          action: () => {
            store.remove(this.note.id);
            this.leave();
          }
        }).id('delete')
      }
      .width('100%')

      TextInput({ text: this.note.title, placeholder: $r('app.string.title') })
        .id('title')
        .heading()
        .onChange((title: string) => this.note.title = title)
      TextArea({ text: this.note.body, placeholder: $r('app.string.body') })
        .id('body')
        .layoutWeight(1)
        .fontSize(17)
        .lineHeight(26)
        .fontColor($r('app.color.ink'))
        .backgroundColor(Color.Transparent)
        .borderRadius(8)
        .padding(8)
        .onChange((body: string) => this.note.body = body)

      Row({ space: 14 }) {
        ForEach(PAPERS, (paper: Resource, index: number) => {
          Button({ type: ButtonType.Circle })
            .id(`paper-${index}`)
            .width(36)
            .height(36)
            .backgroundColor(paper)
            .borderWidth(index === this.note.paper ? 3 : 1)
            .borderColor(index === this.note.paper ? $r('app.color.accent') : $r('app.color.faint_ink'))
            .accessibilityText($r('app.string.colour', index + 1))
            .onClick(() => this.note.paper = index)
        })
      }
      .padding(12)
    }
    .id('editor')
    .width('100%')
    .height('100%')
    .padding(12)
    .backgroundColor(PAPERS[this.note.paper])
  }
}
