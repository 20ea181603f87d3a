import { heightOf, MAX_SIDE, widthOf, type Area } from './area.ts';

export type Paint = (context: OffscreenCanvasRenderingContext2D) => void;

/** Every WebGL 2 device takes a texture of half the longest side. */
const MAX_TEXTURE = MAX_SIDE / 2;

/** The most pixels that a shape is painted with before it is reduced. */
const MAX_SAMPLES = 2 ** 20;

const contextOf = (canvas: OffscreenCanvas): OffscreenCanvasRenderingContext2D =>
  canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;

/**
 * Canvas 2D draws a curve as chords that lie up to a quarter of a pixel inside it, with four levels of coverage
 * down a pixel. Painting larger and halving, which averages exactly, makes both errors smaller.
 */
function finely(paint: Paint, times = 4): Paint {
  return (context) => {
    const { width, height } = context.canvas;
    if (times < 2 || 4 * width * height > MAX_SAMPLES) return paint(context);
    const larger = contextOf(new OffscreenCanvas(2 * width, 2 * height));
    larger.setTransform(new DOMMatrix().scale(2).multiply(context.getTransform()));
    finely(paint, times / 2)(larger);
    context.resetTransform();
    context.drawImage(larger.canvas, 0, 0, width, height);
  };
}

const shared = /* @__PURE__ */ new Map<string, Raster>();

/** Pixels made with Canvas 2D. They have a texture for as long as a picture on screen shows them. */
export class Raster {
  readonly canvas: OffscreenCanvas;
  /** Set by the compositor when it first draws the raster. */
  texture: { update(): void; destroy(): void } | undefined;
  private users = 0;

  constructor(
    /** What it covers, in its node's px. */
    readonly area: Area,
    scale: number,
    private readonly key?: string,
  ) {
    const side = (length: number): number => Math.min(MAX_TEXTURE, Math.max(1, Math.ceil(length * scale)));
    this.canvas = new OffscreenCanvas(side(widthOf(area)), side(heightOf(area)));
  }

  /** Nodes that look alike get one raster, and so one texture and one draw call. */
  static shared(key: string, area: Area, scale: number, paint: Paint): Raster {
    key += `@${scale}`;
    return shared.get(key) ?? new Raster(area, scale, key).paint(paint);
  }

  /** `shared`, for a shape with sharp edges. */
  static shape(key: string, area: Area, scale: number, paint: Paint): Raster {
    return Raster.shared(key, area, scale, finely(paint));
  }

  paint(paint: Paint): this {
    const { canvas, area } = this;
    const context = contextOf(canvas);
    context.reset();
    context.scale(canvas.width / widthOf(area), canvas.height / heightOf(area));
    context.translate(-area.left, -area.top);
    paint(context);
    this.texture?.update();
    return this;
  }

  retain(): void {
    if (this.users++ === 0 && this.key) shared.set(this.key, this);
  }

  release(): void {
    if (--this.users > 0) return;
    if (this.key && shared.get(this.key) === this) shared.delete(this.key);
    this.texture?.destroy();
    this.texture = undefined;
  }
}
