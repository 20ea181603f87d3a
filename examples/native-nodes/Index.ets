// A container with its own layout and a node with its own drawing, both made through `ararat/native`.
import shapes from 'libshapes.so';
import { NodeContent } from '@kit.ArkUI';

@Entry
@Component
struct Index {
  private content = new NodeContent();

  aboutToAppear(): void {
    shapes.mount(this.content);
  }

  build() {
    Column({ space: 16 }) {
      Row({ space: 8 }) {
        Button('Less padding').onClick(() => shapes.setPadding(20))
        Button('Green').onClick(() => shapes.setColor(0xff00ff7f))
      }
      ContentSlot(this.content)
    }
    .width('100%')
    .padding({ top: 16 })
  }
}
