import { NodeContent } from 'ararat';
import { createNode, getNodeContent } from 'ararat/native';

export default function (slot: HTMLElementTagNameMap['ark-content-slot']): void {
  const content = new NodeContent();
  let count = 0;

  function addWaypoint(): void {
    const text = createNode('Text', `Camp ${++count}, at ${2400 + count * 400} m`);
    text.attribute.width('100%').padding(14).borderRadius(14).backgroundColor('#1f3d7eff');
    getNodeContent(content).addNode(text);
  }

  slot.content = content;
  slot.nextElementSibling?.addEventListener('click', addWaypoint);
  addWaypoint();
  addWaypoint();
}
