import { warn } from '../../values/report.ts';
import { emptyArea, heightOf, intersect, isEmpty, MAX_SIDE, roundOut, union, widthOf } from '../gpu/area.ts';
import type { Area } from '../gpu/area.ts';
import { DisplayList } from '../gpu/display-list.ts';
import type { Gpu } from '../gpu/pixi.ts';
import { CanvasView, type Picture } from '../gpu/renderer.ts';
import type { ViewHost } from '../view-host.ts';
import { tooLarge } from '../messages.ts';
import { showPanes } from './panes.ts';
import { Recorder, type Guard } from './recorder.ts';
import type { NodeState } from './state.ts';

export interface SceneHost extends ViewHost {
  readonly guard: Guard;
  /** The box that the scene is in, in vp, or null while it is not on screen. `isMasked`: the root's shapes cut it already. */
  measure(): { width: number; height: number; density: number; isMasked: boolean } | null;
  /** Puts the scene's element at an area given in px from the box's corner. */
  place(element: HTMLElement, area: Area): void;
  /** Puts an element at the box's corner, below the scene's. */
  placeBelow(element: HTMLElement): void;
}

const surfaceOf = (area: Area): number => widthOf(area) * heightOf(area);

/** The RenderNodes below one FrameNode. Its canvas covers what they paint, which may be outside the box. */
export class Scene implements Picture {
  readonly view: CanvasView;
  private readonly list = new DisplayList();
  private readonly recorder: Recorder;
  private area = emptyArea();
  private panes: HTMLElement | undefined;

  constructor(
    private readonly root: NodeState,
    private readonly host: SceneHost,
  ) {
    this.view = new CanvasView(host, this);
    this.recorder = new Recorder(this.list, host.guard);
  }

  prepare(): { width: number; height: number } | null {
    const { list, host } = this;
    const box = host.measure();
    if (!box) {
      list.clear();
      return null;
    }
    // One node far off screen must not make the canvas huge.
    const { density } = box;
    const reach = Math.max(innerWidth, innerHeight) * density;
    const frame = { left: 0, top: 0, right: box.width * density, bottom: box.height * density };
    const limit = roundOut(frame, reach);
    list.record(limit, () => this.recorder.recordRoot(this.root, density, box.isMasked));
    this.showPanes(density);
    if (isEmpty(list.layer.bounds)) return null;

    // Some browsers lay out in whole CSS pixels, and would stretch a canvas that ends between two.
    const needed = roundOut(list.layer.bounds, 0, Number.isInteger(density) ? density : 1);
    // Keeping room that is no longer needed spares a moving picture a new canvas in every frame.
    const kept = union(this.area, needed);
    this.area = surfaceOf(kept) <= 2 * surfaceOf(needed) ? kept : needed;
    if (Math.max(widthOf(this.area), heightOf(this.area)) > MAX_SIDE) {
      const { left, top } = needed;
      this.area = intersect(needed, { left, top, right: left + MAX_SIDE, bottom: top + MAX_SIDE });
      if (surfaceOf(this.area) < surfaceOf(needed)) warn(tooLarge(MAX_SIDE), host.path);
    }
    host.place(this.view.element, this.area);
    return { width: widthOf(this.area), height: heightOf(this.area) };
  }

  private showPanes(density: number): void {
    const { panes } = this.recorder;
    if (panes.length > 0) this.panes ??= document.createElement('div');
    if (!this.panes) return;
    showPanes(this.panes, panes, density);
    this.host.placeBelow(this.panes);
  }

  draw(gpu: Gpu): void {
    gpu.compositor.draw(this.list, this.area);
  }
}
