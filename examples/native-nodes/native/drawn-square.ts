import { drawing, type DrawContext } from 'ararat';
import { createNode } from 'ararat/native';

/** Draws a rectangle of half its own width and height. */
export class DrawnSquare {
  readonly node = createNode('Custom');
  private color = 0xffffe4b5;

  constructor() {
    this.node.addCustomEventReceiver((event) => event.type === 'draw' && this.draw(event.context));
    this.node.registerCustomEvent('draw');
  }

  setColor(color: number): void {
    this.color = color;
    this.node.markDirty('render');
  }

  private draw({ canvas, sizeInPixel: { width, height } }: DrawContext): void {
    const path = new drawing.Path();
    path.moveTo(width / 4, height / 4);
    path.lineTo((width * 3) / 4, height / 4);
    path.lineTo((width * 3) / 4, (height * 3) / 4);
    path.lineTo(width / 4, (height * 3) / 4);
    path.close();
    const brush = new drawing.Brush();
    brush.setColor(this.color);
    canvas.attachBrush(brush);
    canvas.drawPath(path);
  }
}
