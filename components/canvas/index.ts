import { Canvas, type CanvasAttribute } from '../../src/builtin/canvas/canvas.ts';
import type { CanvasRenderingContext2D } from '../../src/builtin/canvas/context.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';

export type ArkCanvas = ArkElement<CanvasAttribute, { context?: CanvasRenderingContext2D }>;
export const ArkCanvas = defineBuiltIn<ArkCanvas>(Canvas);

declare global {
  interface HTMLElementTagNameMap {
    'ark-canvas': ArkCanvas;
  }
}
