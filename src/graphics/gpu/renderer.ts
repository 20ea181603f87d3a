// Shares one WebGL canvas among all views. A view normally gets a copy of what was drawn for it.
// One that animates alone is lent the canvas itself, which saves a copy in every frame.
import { reportError, warn } from '../../values/report.ts';
import { noRenderer } from '../messages.ts';
import type { ViewHost } from '../view-host.ts';
import type { Gpu } from './pixi.ts';

export interface Picture {
  /** Brings the picture up to date and gives its size in px, or null if there is nothing to show. */
  prepare(): { width: number; height: number } | null;
  draw(gpu: Gpu): void;
}

/** How many draws in a row a view must have had to itself before it is lent the canvas. */
const LEND_AFTER = 3;

const showing = /* @__PURE__ */ new Set<CanvasView>();
const stale = /* @__PURE__ */ new Set<CanvasView>();
let loading: Promise<Gpu | undefined> | undefined;
let gpu: Gpu | undefined;
let failure: string | undefined;
let borrower: CanvasView | undefined;
let lastAlone: CanvasView | undefined;
let drawsAlone = 0;

/** Undefined if there can be no renderer. */
export function loadGpu(): Promise<Gpu | undefined> {
  return (loading ??= import('./pixi.ts')
    .then(({ Gpu }) => Gpu.start())
    .then(
      (started) => {
        started.renderer.canvas.addEventListener('webglcontextrestored', redrawAll);
        return (gpu = started);
      },
      (error: unknown) => {
        failure = error instanceof Error ? error.message : String(error);
        return undefined;
      },
    )
    .finally(redrawAll));
}

function redrawAll(): void {
  for (const view of showing) view.invalidate();
}

/** Says in a node's place, and on the console, why it is blank. */
export function explainFailure(element: HTMLElement, reason: string, place: string): void {
  const note = document.createElement('div');
  note.setAttribute('role', 'note');
  note.style.cssText = 'height:100%;overflow:hidden;font:12px sans-serif;color:#444;background:#eee';
  note.textContent = noRenderer(reason).cause;
  element.replaceChildren(note);
  warn(noRenderer(reason), place);
}

function drawStale(): void {
  if (borrower && [...stale].some((view) => view !== borrower)) stale.add(borrower);
  const due = [...stale];
  stale.clear();
  const views = due.filter((view) => view.prepare());
  if (views.length === 0) return;
  if (failure !== undefined) {
    for (const { element, host } of views) explainFailure(element, failure, host.path);
  } else if (!gpu) void views[0].host.trackLoad(loadGpu());
  else if (!gpu.renderer.gl.isContextLost()) drawViews(gpu, views);
}

function drawViews(gpu: Gpu, views: CanvasView[]): void {
  const { canvas } = gpu.renderer;
  const alone = views.length === 1 ? views[0] : undefined;
  drawsAlone = alone && alone === lastAlone ? drawsAlone + 1 : 0;
  lastAlone = alone;
  borrower = drawsAlone >= LEND_AFTER ? alone : undefined;
  const width = views.reduce((most, view) => Math.max(most, view.width), 1);
  const height = views.reduce((most, view) => Math.max(most, view.height), 1);
  if (canvas.width !== width || canvas.height !== height) gpu.renderer.resize(width, height);
  for (const view of views) {
    try {
      view.picture.draw(gpu);
      view.show(canvas);
    } catch (error) {
      reportError(error, 'drawing', view.host.path);
    }
  }
}

/** An element that shows a picture which the shared renderer draws. */
export class CanvasView {
  readonly element = document.createElement('div');
  width = 0;
  height = 0;
  private copy: HTMLCanvasElement | undefined;
  private queued = false;

  constructor(
    readonly host: ViewHost,
    readonly picture: Picture,
  ) {
    this.element.style.cssText = 'position:absolute;pointer-events:none';
  }

  /** Draws once in the next frame, however often it is called before then. */
  invalidate(): void {
    if (this.queued) return;
    this.queued = true;
    stale.add(this);
    this.host.inDraw(drawStale);
  }

  /** Whether there is anything to draw. */
  prepare(): boolean {
    this.queued = false;
    let size = null;
    try {
      size = this.picture.prepare();
    } catch (error) {
      reportError(error, 'drawing', this.host.path);
    }
    if (!size) this.hide();
    else {
      ({ width: this.width, height: this.height } = size);
      showing.add(this);
    }
    return size !== null;
  }

  show(drawn: HTMLCanvasElement): void {
    let shown = drawn;
    if (borrower !== this) {
      const { width, height } = this;
      shown = this.copy ??= drawn.cloneNode() as HTMLCanvasElement;
      if (shown.width !== width || shown.height !== height) Object.assign(shown, { width, height });
      const context = shown.getContext('2d') as CanvasRenderingContext2D;
      context.globalCompositeOperation = 'copy';
      context.drawImage(drawn, 0, 0, width, height, 0, 0, width, height);
      // A lost graphics process takes 2D canvases with it.
      shown.oncontextrestored ??= () => this.invalidate();
    }
    if (this.element.firstChild !== shown) this.element.replaceChildren(shown);
  }

  /** Frees what the view holds, until it is next drawn. */
  hide(): void {
    this.element.replaceChildren();
    if (this.copy) this.copy.width = 0;
    if (borrower === this) borrower = undefined;
    if (lastAlone === this) lastAlone = undefined;
    if (showing.delete(this) && showing.size === 0) gpu?.compositor.releaseLayers();
  }
}
