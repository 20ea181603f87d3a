import { XComponentController } from 'ararat';
import { getSurface } from 'ararat/native';

class Contours extends XComponentController {
  override onSurfaceChanged(id: string): void {
    const context = getSurface(id).get2DContext();
    if (!context) return;
    const { width, height } = context.canvas;
    context.lineWidth = 1.5 * devicePixelRatio;
    for (let level = 1; level < 18; level++) {
      context.strokeStyle = `hsl(${30 + level * 12} 90% 66%)`;
      context.beginPath();
      for (let angle = 0; angle < 2 * Math.PI; angle += 0.05) {
        const radius = level * height * (0.045 + 0.005 * Math.sin(3 * angle + level / 4));
        context.lineTo(width * 0.55 + 1.5 * radius * Math.cos(angle), height / 2 + radius * Math.sin(angle));
      }
      context.closePath();
      context.stroke();
    }
  }
}

export default function (surface: HTMLElementTagNameMap['ark-x-component']): void {
  surface.controller = new Contours();
}
