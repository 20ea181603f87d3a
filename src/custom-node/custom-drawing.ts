import { drawOn, type DrawContext } from '../graphics/drawing/draw-context.ts';
import { display } from '../layout/pixels.ts';
import { inDraw } from '../node/frame.ts';
import { paintedSize } from '../node/geometry.ts';
import type { ArkNode } from '../node/node.ts';
import { runHook } from '../view/scope.ts';

const ORDER = { content: '', foreground: '2147483646', overlay: '2147483647' };

type LayerName = keyof typeof ORDER;
type Draw = (context: DrawContext) => void;

interface Layer {
  draw: Draw;
  canvas?: HTMLCanvasElement;
}

/** The canvases that a node's draw callbacks paint. They are drawn when asked, and when the size changes. */
class CustomDrawing {
  private readonly layers = new Map<LayerName, Layer>();
  private stale = true;

  constructor(private readonly node: ArkNode) {
    const paintContent = node.paintContent?.bind(node);
    node.paintContent = (element) => {
      paintContent?.(element);
      inDraw(this.update);
    };
  }

  set(name: LayerName, draw: Draw | undefined): void {
    const layer = this.layers.get(name);
    if (draw) this.layers.set(name, { ...layer, draw });
    else if (this.layers.delete(name)) layer?.canvas?.remove();
    this.invalidate();
  }

  invalidate(): void {
    this.stale = true;
    if (this.node.element) inDraw(this.update);
  }

  private readonly update = (): void => {
    const { node, stale } = this;
    const { element, box } = node;
    if (!element || node.disposed) return;
    this.stale = false;
    const size = paintedSize(node);
    const [width, height] = [size.width, size.height].map((length) => Math.round(length * display.density));
    for (const [name, layer] of this.layers) {
      const isNew = !layer.canvas;
      const canvas = (layer.canvas ??= document.createElement('canvas'));
      if (canvas.parentNode !== element) element.prepend(canvas);
      if (name !== 'content') element.style.isolation = 'isolate';
      canvas.style.cssText =
        `position:absolute;left:${-box.border.left}px;top:${-box.border.top}px;z-index:${ORDER[name] || 'auto'};` +
        `width:${size.width}px;height:${size.height}px;pointer-events:none`;
      if (!stale && !isNew && canvas.width === width && canvas.height === height) continue;
      // Setting the size clears the canvas, and resets its state too.
      [canvas.width, canvas.height] = [width, height];
      const context = canvas.getContext('2d') as CanvasRenderingContext2D;
      runHook(node, 'onDraw()', () => drawOn(context, width, height, layer.draw));
    }
  };
}

const drawings = /* @__PURE__ */ new WeakMap<ArkNode, CustomDrawing>();

export function drawingOf(node: ArkNode): CustomDrawing {
  const drawing = drawings.get(node) ?? new CustomDrawing(node);
  drawings.set(node, drawing);
  return drawing;
}
