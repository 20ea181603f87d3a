import { createNode, type LayoutConstraint, type NodeCustomEvent } from 'ararat/native';

/** As large as its largest child plus some padding, with every child in the middle. Lengths are px. */
export class CentringContainer {
  readonly node = createNode('Custom');
  private padding = 100;

  constructor() {
    this.node.addCustomEventReceiver((event) => this.receive(event));
    this.node.registerCustomEvent('measure');
    this.node.registerCustomEvent('layout');
  }

  setPadding(padding: number): void {
    this.padding = padding;
    this.node.markDirty('measure');
  }

  private receive(event: NodeCustomEvent): void {
    if (event.type === 'measure') this.measure(event.constraint);
    else if (event.type === 'layout') this.layOut(event.position.x, event.position.y);
  }

  private measure(given: LayoutConstraint): void {
    const constraint = { ...given, minSize: { width: 0, height: 0 }, maxSize: { width: 1000, height: 1000 } };
    const sizes = this.node.children.map((child) => child.measure(constraint));
    const largest = (side: 'width' | 'height'): number => Math.max(0, ...sizes.map((size) => size[side]));
    this.node.setMeasuredSize(largest('width') + 2 * this.padding, largest('height') + 2 * this.padding);
  }

  private layOut(x: number, y: number): void {
    const { width, height } = this.node.measuredSize;
    this.node.setLayoutPosition(x, y);
    for (const child of this.node.children) {
      child.layout((width - child.measuredSize.width) / 2, (height - child.measuredSize.height) / 2);
    }
  }
}
