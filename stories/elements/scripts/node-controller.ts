import { NodeController, TextAlign, typeNode, type FrameNode, type UIContext } from 'ararat';

class Forecast extends NodeController {
  override makeNode(context: UIContext): FrameNode {
    const row = typeNode.createNode(context, 'Row');
    row.initialize({ space: 8 }).width('100%');
    for (const day of ['Fri\n12°', 'Sat\n15°', 'Sun\n9°', 'Mon\n7°']) {
      const tile = typeNode.createNode(context, 'Text');
      tile
        .initialize(day)
        .layoutWeight(1)
        .padding(14)
        .lineHeight(26)
        .textAlign(TextAlign.Center)
        .borderRadius(14)
        .backgroundColor('#1f3d7eff');
      row.appendChild(tile);
    }
    return row;
  }
}

export default function (container: HTMLElementTagNameMap['ark-node-container']): void {
  container.controller = new Forecast();
}
