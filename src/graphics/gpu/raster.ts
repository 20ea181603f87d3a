import { heightOf, MAX_SIDE, widthOf, type Area } from './area.ts';

export type Paint = (context: OffscreenCanvasRenderingContext2D) => void;

/** Every WebGL 2 device takes a texture of half the longest side. */
const MAX_TEXTURE = MAX_SIDE / 2;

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

  paint(paint: Paint): this {
    const { canvas, area } = this;
    const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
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
