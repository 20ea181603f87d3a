import type { DrawContext } from '../graphics/drawing/draw-context.ts';
import { DRAW_ON } from '../node/attributes/drawing.ts';
import type { ArkNode } from '../node/node.ts';
import { drawingOf } from './custom-drawing.ts';

const LAYERS = {
  drawBehind: 'behind',
  drawContent: 'instead',
  drawFront: 'front',
  drawForeground: 'foreground',
  drawOverlay: 'overlay',
} as const;

const NODES = /* @__PURE__ */ Symbol('nodes');

/** The tag keeps state from wrapping or copying it, while a subclass's own fields are observed. */
class Nodes {
  readonly all = new Set<ArkNode>();

  get [Symbol.toStringTag](): string {
    return 'Nodes';
  }
}

/** Extend it to draw on any component that is given it as its `drawModifier`. The canvas is in px. */
export class DrawModifier {
  private readonly [NODES] = new Nodes();

  /** Above the background, and below the component's own content. */
  drawBehind?(drawContext: DrawContext): void;
  /** In place of the component's own content, such as a Text's text. Its children stay. */
  drawContent?(drawContext: DrawContext): void;
  /** Above the content, and below the children. */
  drawFront?(drawContext: DrawContext): void;
  /** Above the children. */
  drawForeground?(drawContext: DrawContext): void;
  /** Above all the rest. It alone may draw outside the component. */
  drawOverlay?(drawContext: DrawContext): void;

  /** Asks for one drawing of each layer in the next frame. */
  invalidate(): void {
    for (const node of this[NODES].all) drawingOf(node).invalidate();
  }

  /** Returns the way to take it off again. */
  [DRAW_ON](node: ArkNode): () => void {
    const { all } = this[NODES];
    const drawing = drawingOf(node);
    const methods = (Object.keys(LAYERS) as (keyof typeof LAYERS)[]).filter((name) => this[name]);
    for (const name of methods) drawing.set(LAYERS[name], (context) => this[name]?.(context), name);
    all.add(node);
    return () => {
      all.delete(node);
      for (const name of methods) drawing.set(LAYERS[name], undefined);
    };
  }
}
