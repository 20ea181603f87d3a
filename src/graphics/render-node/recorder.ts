import { LengthMetricsUnit } from '../../values/length.ts';
import { drawOn } from '../drawing/draw-context.ts';
import { intersect, roundOut } from '../gpu/area.ts';
import { keepsAxes, type DisplayList, type Matrix } from '../gpu/display-list.ts';
import { Raster } from '../gpu/raster.ts';
import { Look } from './look.ts';
import type { Pane } from './panes.ts';
import { RenderNode } from './render-node.ts';
import type { NodeState } from './state.ts';
import { multiply, ownMatrix, rasterScale, translate } from './transform.ts';
import { mapCorners } from './values.ts';

/** How far past its frame, in vp, a node that does not clip may draw. */
const OVERDRAW = 256;

/** The deviation on screen for a blur's radius, as Skia works it out. It has a limit, since a blur's layer grows with it. */
const sigmaOf = (radius: number, m: Matrix): number =>
  Math.min(200, (radius * 0.57735 + 0.5) * Math.sqrt(Math.abs(m[0] * m[4] - m[1] * m[3])));

/** Runs the app's code, and reports what it throws. */
export type Guard = (doing: string, run: () => void) => void;

/** Turns a tree of RenderNodes into a display list. */
export class Recorder {
  /** The nodes with a background blur, as last recorded. */
  panes: Pane[] = [];
  private density = 1;
  /** One for each depth, so that walking the tree allocates none. */
  private readonly matrices: Matrix[] = [Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1)];
  private readonly own: Matrix = new Float64Array(9);

  constructor(
    private readonly list: DisplayList,
    private readonly guard: Guard,
  ) {}

  /** The root's own box is its FrameNode's element, so only its shapes and children are recorded. */
  recordRoot(root: NodeState, density: number, isMasked: boolean): void {
    this.density = density;
    this.panes = [];
    const look = isMasked ? undefined : this.lookOf(root, 0, 0, density, 1);
    this.through(look?.mask, 0, () => this.through(look?.clip, 0, () => this.children(root, 0, 1)));
  }

  private children({ children }: NodeState, depth: number, alpha: number): void {
    const outer = this.matrices[depth];
    const matrix = (this.matrices[depth + 1] ??= new Float64Array(9));
    for (let index = 0; index < children.length; index++) {
      const node = children[index];
      if (node.opacity <= 0 || node.listener) continue;
      const { position, size } = node;
      const unit = node.lengthMetricsUnit === LengthMetricsUnit.PX ? 1 : this.density;
      const plain = !node.decorated && node.node.draw === RenderNode.prototype.draw;
      const x = Math.round(position.x * unit);
      const y = Math.round(position.y * unit);
      // Rounding both edges leaves no seam between neighbours, but would resize a raster as it moves.
      const width = Math.max(0, Math.round((size.x + (plain ? position.x : 0)) * unit) - (plain ? x : 0));
      const height = Math.max(0, Math.round((size.y + (plain ? position.y : 0)) * unit) - (plain ? y : 0));
      translate(matrix, outer, x, y);
      if (node.transformed) {
        ownMatrix(this.own, node, width, height, this.density);
        multiply(matrix, this.own);
      }
      const shown = alpha * Math.min(1, node.opacity);
      if (!plain || node.children.length > 0) this.node(node, depth + 1, width, height, unit, shown);
      else if (node.backgroundColor >>> 24)
        this.list.fill(matrix, width, height, node.backgroundColor, shown);
    }
  }

  private node(
    node: NodeState,
    depth: number,
    width: number,
    height: number,
    unit: number,
    opacity: number,
  ): void {
    const { list } = this;
    const matrix = this.matrices[depth];
    const look = node.decorated ? this.lookOf(node, width, height, unit, rasterScale(matrix)) : undefined;
    const frame = { left: 0, top: 0, right: width, bottom: height };
    if (node.backgroundBlur > 0) {
      const [sigma, shape] = [sigmaOf(node.backgroundBlur, matrix), look?.clip ?? look?.rounded];
      list.backdrop(sigma, opacity, matrix, shape?.area ?? frame, shape);
      const radii = mapCorners(node.borderRadius, (radius) => radius * unit);
      this.panes.push({
        matrix: matrix.slice(),
        width,
        height,
        radii,
        clip: list.clip,
        sigma: sigmaOf(node.backgroundBlur, this.matrices[0]),
        opacity,
      });
    }
    const outer = node.markNodeGroup && opacity < 1 ? list.beginLayer() : undefined;
    const alpha = outer ? 1 : opacity;
    const paintContent = (): void => {
      const color = node.backgroundColor;
      if (color >>> 24 && look?.rounded) list.image(matrix, look.rounded, alpha, color);
      else if (color >>> 24) list.fill(matrix, width, height, color, alpha);
      const content = this.contentOf(node, width, height);
      if (content) list.image(matrix, content, alpha);
      if (!node.clipToFrame) this.children(node, depth, alpha);
      else if (node.children.length > 0) this.clippedChildren(node, depth, width, height, alpha);
    };
    const paint = (): void => {
      if (node.contentBlur > 0)
        list.blurred(sigmaOf(node.contentBlur, matrix), paintContent, matrix, frame, look?.rounded);
      else paintContent();
      if (look?.border) list.image(matrix, look.border, alpha);
    };
    const paintClipped = (): void => this.through(look?.clip, depth, paint);
    this.through(look?.mask, depth, () => {
      if (look?.shadow) list.image(matrix, look.shadow.raster, alpha, look.shadow.argb);
      if (node.foregroundBlur > 0) list.blurred(sigmaOf(node.foregroundBlur, matrix), paintClipped);
      else paintClipped();
    });
    if (outer) list.endLayer(outer, opacity);
  }

  private through(stencil: Raster | undefined, depth: number, record: () => void): void {
    if (!stencil) return record();
    const outer = this.list.beginLayer();
    record();
    this.list.endLayer(outer, 1, this.matrices[depth], stencil.area, stencil);
  }

  private clippedChildren(
    node: NodeState,
    depth: number,
    width: number,
    height: number,
    alpha: number,
  ): void {
    const { list } = this;
    const matrix = this.matrices[depth];
    if (!keepsAxes(matrix)) {
      const outer = list.beginLayer();
      this.children(node, depth, alpha);
      return list.endLayer(outer, 1, matrix, { left: 0, top: 0, right: width, bottom: height });
    }
    const { clip } = list;
    const [across, down] = [matrix[0] * width, matrix[4] * height];
    const [left, top] = [matrix[6] + Math.min(0, across), matrix[7] + Math.min(0, down)];
    list.clip = intersect(clip, { left, top, right: left + Math.abs(across), bottom: top + Math.abs(down) });
    this.children(node, depth, alpha);
    list.clip = clip;
  }

  private lookOf(node: NodeState, width: number, height: number, unit: number, scale: number): Look {
    const { look } = node;
    if (look?.width === width && look.height === height && look.unit === unit && look.scale === scale)
      return look;
    return (node.look = new Look(node, width, height, unit, scale));
  }

  /** What the node's `draw` makes. It runs again only after `invalidate`, or for a new size. */
  private contentOf(node: NodeState, width: number, height: number): Raster | null {
    if (node.node.draw === RenderNode.prototype.draw) return null;
    const margin = node.clipToFrame ? 0 : OVERDRAW * this.density;
    const area = roundOut({ left: 0, top: 0, right: width, bottom: height }, margin);
    const old = node.content?.area;
    const fits = old?.left === area.left && old.right === area.right && old.bottom === area.bottom;
    const content = (node.content = fits && node.content ? node.content : new Raster(area, 1));
    if (fits && !node.contentStale) return content;
    node.contentStale = false;
    return content.paint((context) =>
      this.guard(`draw() of ${node.label ? `'${node.label}'` : 'a RenderNode'}`, () =>
        drawOn(context, width, height, (drawContext) => node.node.draw?.(drawContext)),
      ),
    );
  }
}
