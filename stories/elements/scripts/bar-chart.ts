import { CanvasRenderingContext2D } from 'ararat';

const CLIMBS = [320, 540, 180, 760, 420, 1180, 880];

export default function (canvas: HTMLElementTagNameMap['ark-canvas']): void {
  const context = new CanvasRenderingContext2D();
  canvas.context = context;
  canvas.addEventListener('ready', () => {
    const pitch = context.width / CLIMBS.length;
    const highest = Math.max(...CLIMBS);
    context.lineWidth = 28;
    context.lineCap = 'round';
    CLIMBS.forEach((climb, day) => {
      const x = (day + 0.5) * pitch;
      const bottom = context.height - 14;
      context.strokeStyle = climb === highest ? '#f2a03d' : '#3d7eff';
      context.beginPath();
      context.moveTo(x, bottom);
      context.lineTo(x, bottom - (climb / highest) * (bottom - 14));
      context.stroke();
    });
  });
}
