import { drawOn, type DrawContext } from '../graphics/drawing/draw-context.ts';
import { display } from '../layout/pixels.ts';
import { inDraw } from '../node/frame.ts';
import { paintedSize } from '../node/geometry.ts';
import type { ArkNode } from '../node/node.ts';
import { addStyles } from '../node/stylesheet.ts';
import { runHook } from '../view/scope.ts';

/** How far outside the node, in vp, the overlay may draw. */
const OVERDRAW = 128;

// A Button's label is a child on a device, so it is not part of what `instead` replaces.
const CSS = `
[data-ark-layer]{position:absolute;pointer-events:none}
[data-ark-layer=behind]{z-index:-1}
[data-ark-layer=foreground]{z-index:2147483646}
[data-ark-layer=overlay]{z-index:2147483647;contain:layout}
[data-ark-layer]>canvas{position:absolute;left:-${OVERDRAW}px;top:-${OVERDRAW}px;max-width:none}
.ark-text[data-ark-drawn]{-webkit-text-fill-color:transparent;text-shadow:none!important;text-decoration:none!important}
[data-ark-drawn]:not(.ark-button)>:not(.ark,slot,[data-ark-layer],:has(.ark,slot),.ark-panes){opacity:0}`;

/** From the lowest up. `content` adds to the node's own content, and `instead` hides that. */
type LayerName = 'behind' | 'content' | 'instead' | 'front' | 'foreground' | 'overlay';
type Draw = (context: DrawContext) => void;

interface Layer {
  draw: Draw;
  /** The app's method, for messages. */
  method: string;
  canvas?: HTMLCanvasElement;
  /** The canvas, or for the overlay a box around it, which keeps what sticks out from being scrolled to. */
  element?: HTMLElement;
}

function insertLayer(parent: HTMLElement, layer: HTMLElement, name: LayerName): void {
  layer.dataset.arkLayer = name;
  if (name !== 'front') return parent.prepend(layer);
  parent.insertBefore(layer, parent.querySelector(':scope>:is(.ark,slot,:has(.ark,slot))'));
}

/** The canvases that a node's draw callbacks paint. They are drawn when asked, and when the size changes. */
class CustomDrawing {
  private readonly layers = new Map<LayerName, Layer>();
  private stale = true;

  constructor(private readonly node: ArkNode) {
    addStyles(CSS);
    const paintContent = node.paintContent?.bind(node);
    node.paintContent = (element) => {
      paintContent?.(element);
      inDraw(this.update);
    };
  }

  set(name: LayerName, draw: Draw | undefined, method = 'onDraw'): void {
    const layer = this.layers.get(name);
    if (draw) this.layers.set(name, { ...layer, draw, method });
    else if (this.layers.delete(name)) layer?.element?.remove();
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
    element.toggleAttribute('data-ark-drawn', this.layers.has('instead'));
    const size = paintedSize(node);
    const [width, height] = [size.width, size.height].map((length) => Math.round(length * display.density));
    for (const [name, layer] of this.layers) {
      const isNew = !layer.canvas;
      const canvas = (layer.canvas ??= document.createElement('canvas'));
      const outer = (layer.element ??= name === 'overlay' ? document.createElement('div') : canvas);
      if (isNew && outer !== canvas) outer.append(canvas);
      if (outer.parentNode !== element) insertLayer(element, outer, name);
      if (name !== 'content') element.style.isolation = 'isolate';
      const margin = outer === canvas ? 0 : Math.round(OVERDRAW * display.density);
      const [across, down] = [width + 2 * margin, height + 2 * margin];
      Object.assign(outer.style, { left: `${-box.border.left}px`, top: `${-box.border.top}px` });
      Object.assign(canvas.style, {
        width: `${across / display.density}px`,
        height: `${down / display.density}px`,
      });
      if (!stale && !isNew && canvas.width === across && canvas.height === down) continue;
      // Setting the size clears the canvas, and resets its state too.
      [canvas.width, canvas.height] = [across, down];
      const context = canvas.getContext('2d') as CanvasRenderingContext2D;
      context.translate(margin, margin);
      runHook(node, `${layer.method}()`, () => drawOn(context, width, height, layer.draw));
    }
  };
}

const drawings = /* @__PURE__ */ new WeakMap<ArkNode, CustomDrawing>();

export function drawingOf(node: ArkNode): CustomDrawing {
  const drawing = drawings.get(node) ?? new CustomDrawing(node);
  drawings.set(node, drawing);
  return drawing;
}
