export type { PixelMap } from '../pixel-map.ts';
export type * as common2D from './common2d.ts';
export type { DrawContext } from './draw-context.ts';
export * as drawing from './index.ts';
export { ImageData, Matrix2D, Path2D, RenderingContextSettings } from './canvas-values.ts';
export { ColorFilter } from './color-matrix.ts';
export { ImageBitmap } from './image-bitmap.ts';
export { OffscreenCanvas, OffscreenCanvasRenderingContext2D } from './offscreen-canvas.ts';
