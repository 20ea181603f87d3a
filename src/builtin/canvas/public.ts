export { Canvas, type CanvasAttribute } from './canvas.ts';
export { CanvasRenderingContext2D } from './context.ts';
export { DrawingRenderingContext } from './drawing-context.ts';
