import type { Container } from 'pixi.js';
import { AraratError, warn } from '../values/report.ts';
import { MAX_SIDE } from './gpu/area.ts';
import { CanvasView, explainFailure, loadGpu } from './gpu/renderer.ts';
import { openContext } from './gpu/webgl.ts';
import { badSize, mediaFailed, secondProducer, surfaceDestroyed } from './messages.ts';
import type { Stage } from './stage.ts';
import type { ViewHost } from './view-host.ts';

export interface SurfaceHost extends ViewHost {
  /** The surface fills this element. */
  readonly element: HTMLElement;
  /** The producer's own WebGL context is back after a loss, with nothing in it. */
  restored(): void;
}

interface Producer<Handle = unknown> {
  readonly kind: string;
  readonly element: HTMLElement;
  /** What the app draws with. */
  readonly handle: Handle;
  resize?(): void;
  flush?(): void;
  end?(): void;
}

/** The properties are the XComponent's `renderFit`. */
const FILLING =
  'display:block;width:100%;height:100%;object-fit:var(--ark-fit,fill);' +
  'object-position:var(--ark-fit-at,center);zoom:var(--ark-fit-zoom,1)';
const BAD_PARAMETER = 401;
export const RESIZE = /* @__PURE__ */ Symbol('resize');
export const DESTROY = /* @__PURE__ */ Symbol('destroy');
export const SHOW = /* @__PURE__ */ Symbol('show');

const surfaces = /* @__PURE__ */ new Map<string, Surface>();
let lastId = 0;

/** Digits, since apps pass an id through `BigInt`. */
export const nextSurfaceId = (): string => String(++lastId);

export const findSurface = (id: string | number | bigint): Surface | undefined => surfaces.get(String(id));

/** `OH_NativeWindow_CreateNativeWindowFromSurfaceId`. It throws unless the surface exists now. */
export function getSurface(id: string | number | bigint): Surface {
  const surface = findSurface(id);
  if (!surface) throw new AraratError(surfaceDestroyed(String(id)), 'getSurface()', BAD_PARAMETER);
  return surface;
}

/** `OHNativeWindow`: what an XComponent shows. It has one producer at a time. Lengths are px. */
export class Surface {
  readonly #host: SurfaceHost;
  #shownSize = [1, 1];
  #bufferSize: number[] | undefined;
  #producer: Producer | undefined;

  constructor(
    readonly id: string,
    host: SurfaceHost,
  ) {
    this.#host = host;
    surfaces.set(id, this);
  }

  /** Keeps a surface that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'Surface';
  }

  get isDestroyed(): boolean {
    return surfaces.get(this.id) !== this;
  }

  get width(): number {
    return this.#side(0);
  }

  get height(): number {
    return this.#side(1);
  }

  /** Fixes the size that is drawn at, which otherwise follows the size shown. The picture is stretched to fit. */
  setBufferSize(width: number, height: number): void {
    this.#check('setBufferSize()');
    if (!(width > 0 && height > 0))
      throw new AraratError(badSize(width, height), 'setBufferSize()', BAD_PARAMETER);
    this.#bufferSize = [width, height];
    this.#producer?.resize?.();
  }

  /**
   * A context of the surface's own, where C has EGL. Null, with the reason shown, if there is no WebGL 2.
   * It is cleared by a new size or a loss, and the changed callbacks follow both.
   */
  getWebGLContext(options?: WebGLContextAttributes): WebGL2RenderingContext | null {
    return this.#connect('a WebGL context', 'getWebGLContext()', () => {
      const { element, resize } = this.#canvas();
      try {
        const gl = openContext(element, { preserveDrawingBuffer: true, ...options });
        element.addEventListener('webglcontextrestored', () => element.parentNode && this.#host.restored());
        // Left to the garbage collector, dead contexts would push live ones over the browser's limit.
        const end = (): void => gl.getExtension('WEBGL_lose_context')?.loseContext();
        return { element, handle: gl, resize, end };
      } catch (error) {
        const note = document.createElement('div');
        explainFailure(note, (error as Error).message, this.#host.path);
        return { element: note, handle: null };
      }
    });
  }

  get2DContext(): CanvasRenderingContext2D {
    return this.#connect('a 2D context', 'get2DContext()', () => {
      const { element, resize } = this.#canvas();
      return { element, resize, handle: element.getContext('2d') as CanvasRenderingContext2D };
    });
  }

  /**
   * A stage on the page's shared Pixi renderer. Call `flush` after changing it. It ends with the surface,
   * as do its children. Null if there is no WebGL 2, or the surface went while Pixi was loading.
   */
  getStage(): Promise<Stage | null> {
    return this.#connect('a Pixi stage', 'getStage()', () => {
      let stage: Container | null = null;
      let ended = false;
      const view = new CanvasView(this.#host, {
        prepare: () => (ended ? null : { width: this.width, height: this.height }),
        draw: (gpu) => gpu.drawStage((stage ??= gpu.createStage())),
      });
      const flush = (): void => view.invalidate();
      const loaded = loadGpu().then((gpu) => {
        if (ended) return null;
        flush();
        return gpu ? (stage ??= gpu.createStage()) : null;
      });
      const end = (): void => {
        ended = true;
        view.hide();
        stage?.destroy({ children: true });
      };
      return { element: view.element, handle: this.#host.trackLoad(loaded), resize: flush, flush, end };
    });
  }

  /** Shows the stage as it now is, in the next frame. Other producers need no such call. */
  flush(): void {
    this.#check('flush()');
    this.#producer?.flush?.();
  }

  /** Plays a video or a camera's stream. It starts muted, as browsers require; the element is the player. */
  setMedia(source: string | MediaStream): HTMLVideoElement {
    const video = this.#connect('media', 'setMedia()', () => {
      const element = document.createElement('video');
      Object.assign(element, { autoplay: true, muted: true, playsInline: true });
      element.onerror = () => warn(mediaFailed(element.error?.message || 'it did not load'), this.#host.path);
      const end = (): void => {
        element.srcObject = null;
        element.removeAttribute('src');
        element.load();
      };
      return { element, handle: element, end };
    });
    video.srcObject = typeof source === 'string' ? null : source;
    if (typeof source === 'string') video.src = source;
    return video;
  }

  /** Ends the producer and clears the surface. A stream's tracks are left running, since they are the app's. */
  disconnect(): void {
    const producer = this.#producer;
    this.#producer = undefined;
    producer?.element.remove();
    producer?.end?.();
  }

  /** Shows an element that a player, a camera or a node owns. Returns the way to take it off again. */
  [SHOW](kind: string, element: HTMLElement, end?: () => void): () => void {
    // The newest of a kind takes over, as when an app gives its next player the same surface.
    if (this.#producer?.kind === kind) this.disconnect();
    this.#connect(kind, 'surfaceId', () => ({ element, handle: null, end }));
    return () => (this.#producer?.element === element ? this.disconnect() : undefined);
  }

  [RESIZE](width: number, height: number): void {
    this.#shownSize = [width, height];
    this.#producer?.resize?.();
  }

  [DESTROY](): void {
    this.disconnect();
    surfaces.delete(this.id);
  }

  #side(index: number): number {
    return Math.min(MAX_SIDE, Math.max(1, Math.round((this.#bufferSize ?? this.#shownSize)[index])));
  }

  #check(call: string): void {
    if (this.isDestroyed) throw new AraratError(surfaceDestroyed(this.id), call, BAD_PARAMETER);
  }

  #canvas(): { element: HTMLCanvasElement; resize(): void } {
    const element = document.createElement('canvas');
    const resize = (): void => {
      const { width, height } = this;
      if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
    };
    resize();
    return { element, resize };
  }

  #connect<Handle>(kind: string, call: string, make: () => Omit<Producer<Handle>, 'kind'>): Handle {
    this.#check(call);
    if (!this.#producer) {
      const { element } = (this.#producer = { kind, ...make() });
      element.style.cssText = `${FILLING};${element.style.cssText}`;
      this.#host.element.append(element);
    }
    if (this.#producer.kind !== kind)
      throw new AraratError(secondProducer(this.#producer.kind), call, BAD_PARAMETER);
    return this.#producer.handle as Handle;
  }
}
