export type { PixelMap } from '../pixel-map.ts';
export type * as common2D from './common2d.ts';
export type { DrawContext } from './draw-context.ts';
export * as drawing from './index.ts';
export {
  OffscreenCanvas,
  RenderingContextSettings,
  type OffscreenCanvasRenderingContext2D,
} from './offscreen-canvas.ts';
