// Stands in for libpanel.so.
import type { ComponentContent, NodeContent } from 'ararat';
import { createNode, getNodeContent, getNodeHandle } from 'ararat/native';

export default {
  create(slot: NodeContent, review: ComponentContent<{ stars: number }>): void {
    let stars = 3;
    const button = createNode('Button', 'Update from native code');
    button.attribute.onClick(() => review.update({ stars: (stars = (stars % 5) + 1) }));

    const panel = createNode('Column', { space: 16 });
    panel.attribute.width('100%').padding(16).borderRadius(18).backgroundColor(0x1f3d7eff);
    panel.addChild(createNode('Text', 'A native panel'));
    panel.addChild(getNodeHandle(review));
    panel.addChild(button);
    getNodeContent(slot).addNode(panel);
  },
};
