// Stands in for libnativenode.so: an XComponent that native code makes, shown through a ContentSlot.
import { TouchType, XComponentType, type NodeContent } from 'ararat';
import { createNode, getNativeXComponent, getNodeContent, type NativeNode } from 'ararat/native';
import { Star } from './star.ts';

let star: Star | undefined;

function createStarNode(): NativeNode<unknown> {
  const node = createNode('XComponent', { type: XComponentType.SURFACE, id: 'star' });
  node.attribute.id('star').width('100%').layoutWeight(1).accessibilityText('Star');
  getNativeXComponent(node).registerCallback({
    onSurfaceCreated: (surface) => (star = new Star(surface)),
    onSurfaceChanged: () => star?.render(),
    onSurfaceDestroyed: () => (star = undefined),
    dispatchTouchEvent({ type }) {
      if (type === TouchType.Up) star?.changeColor();
    },
  });
  return node;
}

export default {
  createNativeNode(slot: NodeContent): void {
    getNodeContent(slot).registerCallback(({ type, content }) => {
      if (type === 'attach') return content.addNode(createStarNode());
      for (const node of content.nodes) {
        content.removeNode(node);
        node.dispose();
      }
    });
  },
  drawPattern: (): void => star?.show(),
  getStatus: (): Star['status'] | undefined => star?.status,
};
