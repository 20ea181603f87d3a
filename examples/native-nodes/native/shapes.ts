// Stands in for libshapes.so.
import type { NodeContent } from 'ararat';
import { getNodeContent } from 'ararat/native';
import { CentringContainer } from './centring-container.ts';
import { DrawnSquare } from './drawn-square.ts';

let container: CentringContainer | undefined;
let square: DrawnSquare | undefined;

export default {
  mount(content: NodeContent): void {
    container = new CentringContainer();
    container.node.attribute.id('container').backgroundColor(0xffe0ffff);
    square = new DrawnSquare();
    square.node.attribute.id('square').width(150).height(150).backgroundColor(0xffd3d3d3);
    container.node.addChild(square.node);
    getNodeContent(content).addNode(container.node);
  },
  setPadding: (padding: number): void => container?.setPadding(padding),
  setColor: (color: number): void => square?.setColor(color),
};
