import { emptyArea, heightOf, intersect, isEmpty, roundOut, widthOf, type Area } from './area.ts';
import type { Raster } from './raster.ts';

/** A plane's projection, column by column: where x goes, where y goes, and the origin, each as x, y, w. */
export type Matrix = Float64Array;

/** Quads that one draw call covers. */
export interface Batch {
  readonly first: number;
  count: number;
  readonly raster: Raster | null;
  readonly clip: Area | null;
  /** What the quads show through their own alpha, for masks and groups. */
  readonly layer: Layer | null;
}

export interface Layer {
  readonly batches: Batch[];
  bounds: Area;
  /** The deviation, in px, of a blur of the layer. */
  sigma?: number;
  /** It has no quads of its own, and shows those that came before it in the outer layer. */
  isBackdrop?: boolean;
}

/** How far a blur spreads. */
export const reachOf = (sigma = 0): number => Math.ceil(3 * sigma);

/** x, y, w, u, v and a colour. */
export const VERTEX_WORDS = 6;
export const QUAD_WORDS = 4 * VERTEX_WORDS;

const IDENTITY = /* @__PURE__ */ Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
const WHITE = 0xffffffff;

const faded = (argb: number, alpha: number): number =>
  (Math.round((argb >>> 24) * alpha) << 24) | (argb & 0xffffff);
const onlyMoves = (m: Matrix): boolean => m[0] === 1 && m[4] === 1 && keepsAxes(m);

export const keepsAxes = (m: Matrix): boolean =>
  m[1] === 0 && m[2] === 0 && m[3] === 0 && m[5] === 0 && m[8] === 1;

const newLayer = (): Layer => ({ batches: [], bounds: emptyArea() });

/** A picture as quads in one vertex array. Recording a plain rectangle allocates nothing. */
export class DisplayList {
  vertices = new Float32Array(16 * QUAD_WORDS);
  quads = 0;
  layer = newLayer();
  /** What is recorded is cut to this. */
  clip = emptyArea();
  private colors = new Uint32Array(this.vertices.buffer);
  private limit = this.clip;
  private open: Batch | null = null;
  private hasBackdrop = false;
  private rasters = new Set<Raster>();

  /** Replaces the picture with what `record` adds inside `limit`. */
  record(limit: Area, record: () => void): void {
    const old = this.rasters;
    this.rasters = new Set();
    this.quads = 0;
    this.layer = newLayer();
    this.open = null;
    this.clip = this.limit = limit;
    try {
      this.hasBackdrop = false;
      record();
      // A backdrop is read from a texture, which the canvas is not.
      if (this.hasBackdrop) this.endLayer(newLayer(), 1);
    } finally {
      for (const raster of old) raster.release();
    }
  }

  clear(): void {
    this.record(emptyArea(), () => {});
  }

  /** A rectangle at the matrix's origin. */
  fill(matrix: Matrix, width: number, height: number, argb: number, alpha: number): void {
    const { clip } = this;
    const left = matrix[6];
    const top = matrix[7];
    const right = left + width;
    const bottom = top + height;
    const inside = left >= clip.left && right <= clip.right && top >= clip.top && bottom <= clip.bottom;
    if (!inside || !onlyMoves(matrix) || width === 0 || height === 0)
      return this.add(matrix, 0, 0, width, height, argb, alpha, null, null);

    // What `add` comes to for the commonest quad, which is upright and unclipped.
    const { bounds } = this.layer;
    if (left < bounds.left) bounds.left = left;
    if (top < bounds.top) bounds.top = top;
    if (right > bounds.right) bounds.right = right;
    if (bottom > bounds.bottom) bounds.bottom = bottom;
    this.batchFor(null, null, null).count++;
    let at = this.nextQuad();
    const { vertices, colors } = this;
    const color = faded(argb, alpha);
    const padU = 1 / width;
    const padV = 1 / height;
    for (let corner = 0; corner < 4; corner++, at += VERTEX_WORDS) {
      vertices[at] = corner & 1 ? right + 1 : left - 1;
      vertices[at + 1] = corner & 2 ? bottom + 1 : top - 1;
      vertices[at + 2] = 1;
      vertices[at + 3] = corner & 1 ? 1 + padU : -padU;
      vertices[at + 4] = corner & 2 ? 1 + padV : -padV;
      colors[at + 5] = color;
    }
  }

  image(matrix: Matrix, raster: Raster, alpha: number, tint = WHITE): void {
    const { area } = raster;
    this.add(matrix, area.left, area.top, widthOf(area), heightOf(area), tint, alpha, raster, null);
  }

  /** Starts a layer. Give what it returns to `endLayer`. */
  beginLayer(): Layer {
    const outer = this.layer;
    this.layer = newLayer();
    this.open = null;
    return outer;
  }

  /** Puts the layer down: whole, or through a raster's alpha or a rectangle, as `matrix` places it. */
  endLayer(outer: Layer, alpha: number, matrix: Matrix = IDENTITY, through?: Area, mask?: Raster): void {
    const { layer } = this;
    this.layer = outer;
    this.open = null;
    if (isEmpty(layer.bounds)) return;
    layer.bounds = roundOut(layer.bounds);
    const area = through ?? layer.bounds;
    this.add(matrix, area.left, area.top, widthOf(area), heightOf(area), WHITE, alpha, mask ?? null, layer);
  }

  /** Blurs what `record` adds. It spreads, unless it is shown through an area as in `endLayer`. */
  blurred(sigma: number, record: () => void, matrix?: Matrix, through?: Area, mask?: Raster): void {
    const { clip } = this;
    const outer = this.beginLayer();
    this.clip = roundOut(clip, reachOf(sigma));
    record();
    this.clip = clip;
    const { layer } = this;
    layer.sigma = sigma;
    layer.bounds = intersect(roundOut(layer.bounds, reachOf(sigma)), clip);
    this.endLayer(outer, 1, matrix, through, mask);
  }

  /** Blurs what has been recorded so far, inside an area or through a raster's alpha. */
  backdrop(sigma: number, alpha: number, matrix: Matrix, area: Area, mask?: Raster): void {
    const { bounds } = this.layer;
    if (isEmpty(bounds)) return;
    const outer = this.beginLayer();
    const reached = intersect(roundOut(bounds, reachOf(sigma)), this.clip);
    Object.assign(this.layer, { sigma, isBackdrop: true, bounds: reached });
    this.hasBackdrop = true;
    this.endLayer(outer, alpha, matrix, area, mask);
  }

  private add(
    m: Matrix,
    left: number,
    top: number,
    width: number,
    height: number,
    argb: number,
    alpha: number,
    raster: Raster | null,
    layer: Layer | null,
  ): void {
    // The first corner, and the two sides that leave it.
    const x = m[0] * left + m[3] * top + m[6];
    const y = m[1] * left + m[4] * top + m[7];
    const w = m[2] * left + m[5] * top + m[8];
    const acrossX = m[0] * width;
    const acrossY = m[1] * width;
    const acrossW = m[2] * width;
    const downX = m[3] * height;
    const downY = m[4] * height;
    const downW = m[5] * height;
    const surface = Math.abs(acrossX * downY - acrossY * downX);
    if (!(surface > 0)) return;

    const clip = layer ? layer.bounds : this.clip;
    let minX = x + Math.min(0, acrossX) + Math.min(0, downX);
    let maxX = x + Math.max(0, acrossX) + Math.max(0, downX);
    let minY = y + Math.min(0, acrossY) + Math.min(0, downY);
    let maxY = y + Math.max(0, acrossY) + Math.max(0, downY);
    if (w !== 1 || acrossW !== 0 || downW !== 0) {
      minX = minY = Infinity;
      maxX = maxY = -Infinity;
      for (let corner = 0; corner < 4; corner++) {
        const [u, v] = [corner & 1, corner >> 1];
        // A corner behind the camera is as good as infinitely far out.
        const depth = Math.max(1e-6, w + u * acrossW + v * downW);
        const [atX, atY] = [(x + u * acrossX + v * downX) / depth, (y + u * acrossY + v * downY) / depth];
        [minX, maxX] = [Math.min(minX, atX), Math.max(maxX, atX)];
        [minY, maxY] = [Math.min(minY, atY), Math.max(maxY, atY)];
      }
    }
    if (minX >= clip.right || maxX <= clip.left || minY >= clip.bottom || maxY <= clip.top) return;
    const { bounds } = this.layer;
    bounds.left = Math.min(bounds.left, Math.max(minX, clip.left));
    bounds.top = Math.min(bounds.top, Math.max(minY, clip.top));
    bounds.right = Math.max(bounds.right, Math.min(maxX, clip.right));
    bounds.bottom = Math.max(bounds.bottom, Math.min(maxY, clip.bottom));

    // A quad that its clip does not touch can share a batch with those under any other clip.
    const inside = minX >= clip.left && maxX <= clip.right && minY >= clip.top && maxY <= clip.bottom;
    this.batchFor(raster, !layer && (inside || clip === this.limit) ? null : clip, layer).count++;

    // The quad grows by a pixel, in which the shader fades its edge.
    const padU = (w * (Math.abs(downX) + Math.abs(downY))) / surface;
    const padV = (w * (Math.abs(acrossX) + Math.abs(acrossY))) / surface;
    const color = faded(argb, alpha);
    let at = this.nextQuad();
    const { vertices, colors } = this;
    for (let corner = 0; corner < 4; corner++, at += VERTEX_WORDS) {
      const u = corner & 1 ? 1 + padU : -padU;
      const v = corner & 2 ? 1 + padV : -padV;
      vertices[at] = x + u * acrossX + v * downX;
      vertices[at + 1] = y + u * acrossY + v * downY;
      vertices[at + 2] = w + u * acrossW + v * downW;
      vertices[at + 3] = u;
      vertices[at + 4] = v;
      colors[at + 5] = color;
    }
  }

  private batchFor(raster: Raster | null, clip: Area | null, layer: Layer | null): Batch {
    const { open } = this;
    if (open && open.raster === raster && open.clip === clip && open.layer === layer) return open;
    if (raster && !this.rasters.has(raster)) {
      this.rasters.add(raster);
      raster.retain();
    }
    this.open = { first: this.quads, count: 0, raster, clip, layer };
    this.layer.batches.push(this.open);
    return this.open;
  }

  /** Where the next quad's vertices go. */
  private nextQuad(): number {
    const at = this.quads++ * QUAD_WORDS;
    if (at === this.vertices.length) this.grow();
    return at;
  }

  private grow(): void {
    const vertices = new Float32Array(this.vertices.length * 2);
    // Copied as integers, since a colour's bits may spell a NaN that a float copy would change.
    const colors = new Uint32Array(vertices.buffer);
    colors.set(this.colors);
    [this.vertices, this.colors] = [vertices, colors];
  }
}
