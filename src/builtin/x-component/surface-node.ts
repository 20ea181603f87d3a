import { createHostElement } from '../../element/define.ts';
import { DESTROY, nextSurfaceId, RESIZE, Surface } from '../../graphics/surface.ts';
import { X, Y } from '../../layout/constraint.ts';
import { display } from '../../layout/pixels.ts';
import { inDraw, trackLoad } from '../../node/frame.ts';
import { paintedSize } from '../../node/geometry.ts';
import { listen } from '../../node/listeners.ts';
import type { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import { rootOf } from '../../node/screen.ts';
import type { Owner } from '../../state/owner.ts';
import { HitTestMode } from '../../values/enums/input.ts';
import { warn } from '../../values/report.ts';
import { runHook } from '../../view/scope.ts';
import { XComponentType, type SurfaceProps } from './attributes.ts';
import { libraries } from './library.ts';
import { unknownLibrary } from './messages.ts';
import { nativeComponentOf } from './native-component.ts';

/** In px, from the corner of the component's content. */
export interface SurfaceRect {
  offsetX?: number;
  offsetY?: number;
  surfaceWidth: number;
  surfaceHeight: number;
}

export interface SurfaceCallback {
  onSurfaceCreated?(surface: Surface): void;
  /** Also called for the first size, and when a lost WebGL context is back. Draw again here. */
  onSurfaceChanged?(surface: Surface, width: number, height: number): void;
  onSurfaceDestroyed?(surface: Surface): void;
  /** The page came to the front. */
  onSurfaceShow?(surface: Surface): void;
  onSurfaceHide?(surface: Surface): void;
}

/** An XComponent: the life of its surface, and who hears of it. */
export class SurfaceNode extends ArkNode<SurfaceProps> {
  readonly surfaceId = nextSurfaceId();
  readonly callbacks = new Set<SurfaceCallback>();
  surface: Surface | undefined;
  libraryContext: object | undefined;
  /** A surface with a holder ends when the node leaves the screen; any other lasts as long as the node. */
  held = false;
  autoInitialize = true;
  private frame: HTMLElement | undefined;
  private wantedRect: SurfaceRect | undefined;
  private reportedRect = '';
  private libraryLoaded = false;
  private loaded = false;
  /** `finalize` was called, and stands until `initialize` or the next attachment. */
  private finalized = false;

  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    listen(this, 'onAttach', SurfaceNode, () => {
      this.finalized = false;
      inDraw(this.update);
    });
    listen(this, 'onDetach', SurfaceNode, () => {
      if (this.held && this.autoInitialize) this.finalize();
    });
  }

  get hasSurface(): boolean {
    return this.props.type !== XComponentType.COMPONENT && this.props.type !== XComponentType.NODE;
  }

  get surfaceRect(): Required<SurfaceRect> {
    const { box, wantedRect } = this;
    const size = paintedSize(this);
    const toPx = (length: number): number => Math.max(0, Math.round(length * display.density));
    const width = toPx(size.width - box.width + box.inner(X));
    const height = toPx(size.height - box.height + box.inner(Y));
    const { surfaceWidth = width, surfaceHeight = height, offsetX, offsetY } = wantedRect ?? {};
    return {
      offsetX: Number.isFinite(offsetX) ? Number(offsetX) : (width - surfaceWidth) / 2,
      offsetY: Number.isFinite(offsetY) ? Number(offsetY) : (height - surfaceHeight) / 2,
      surfaceWidth,
      surfaceHeight,
    };
  }

  /** The element that the surface fills. */
  get surfaceElement(): HTMLElement {
    if (!this.frame) {
      this.frame = document.createElement('div');
      this.frame.style.cssText = 'position:absolute;pointer-events:none';
    }
    return this.frame;
  }

  setSurfaceRect(rect: SurfaceRect): void {
    if (!(rect?.surfaceWidth > 0 && rect.surfaceHeight > 0)) return;
    this.wantedRect = { ...rect };
    inDraw(this.update);
  }

  override createElement(): HTMLElement {
    return createHostElement(this);
  }

  override paintContent(element: HTMLElement): void {
    element.toggleAttribute('data-ark-surface', !this.props.type);
    if (this.hasSurface && this.surfaceElement.parentNode !== element) element.prepend(this.surfaceElement);
    inDraw(this.update);
  }

  protected override propChanged(name: string): void {
    if (name !== 'type') return;
    this.box.invalidate();
    // Such a container takes no input itself; its children do.
    if (this.props.type === XComponentType.COMPONENT) this.setProp('hitTestBehavior', HitTestMode.None);
  }

  /** Creates the surface, unless there is one. */
  initialize(): void {
    this.finalized = false;
    if (this.surface || this.disposed) return;
    this.loadLibrary();
    const host = { path: this.path, element: this.surfaceElement, inDraw, trackLoad };
    const surface = new Surface(this.surfaceId, { ...host, restored: () => this.reportChange() });
    const { surfaceWidth, surfaceHeight } = this.surfaceRect;
    surface[RESIZE](surfaceWidth, surfaceHeight);
    this.surface = surface;
    this.reportedRect = '';
    document.addEventListener('visibilitychange', this.reportVisibility);
    this.tell('onSurfaceCreated');
    runHook(this, 'onSurfaceCreated()', () => this.props.controller?.onSurfaceCreated(this.surfaceId));
    if (!this.loaded) this.emit('onLoad', this.libraryContext);
    this.loaded = true;
    inDraw(this.update);
  }

  /** Destroys the surface, which the callbacks can still use. */
  finalize(): void {
    const { surface, finalized } = this;
    this.finalized = true;
    if (!surface || finalized) return;
    document.removeEventListener('visibilitychange', this.reportVisibility);
    this.tell('onSurfaceDestroyed');
    runHook(this, 'onSurfaceDestroyed()', () => this.props.controller?.onSurfaceDestroyed(this.surfaceId));
    this.surface = undefined;
    surface[DESTROY]();
  }

  override dispose(): void {
    if (this.disposed) return;
    this.finalize();
    if (this.loaded) this.emit('onDestroy');
    super.dispose();
  }

  /** Creates the surface if that is due, and gives it its place. */
  readonly update = (): void => {
    if (this.disposed) return;
    if (!this.hasSurface) return this.finalize();
    if (!this.element || !rootOf(this)) return;
    if (this.autoInitialize && !this.finalized) this.initialize();
    const rect = this.surfaceRect;
    const [left, top, width, height] = Object.values(rect).map((px) => px / display.density);
    const { frame, border } = this.box;
    Object.assign(this.surfaceElement.style, {
      left: `${frame.left - border.left + left}px`,
      top: `${frame.top - border.top + top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
    if (!this.surface || JSON.stringify(rect) === this.reportedRect) return;
    this.reportedRect = JSON.stringify(rect);
    this.surface[RESIZE](rect.surfaceWidth, rect.surfaceHeight);
    this.reportChange();
  };

  private loadLibrary(): void {
    const name = this.props.libraryname;
    if (!name || this.libraryLoaded) return;
    this.libraryLoaded = true;
    const library = libraries.get(name);
    if (!library) return warn(unknownLibrary(name), this.path);
    this.libraryContext = library.default ?? library;
    runHook(this, 'onXComponent()', () => library.onXComponent?.(nativeComponentOf(this)));
  }

  private reportChange(): void {
    this.tell('onSurfaceChanged');
    if (!this.surface) return;
    runHook(this, 'onSurfaceChanged()', () =>
      this.props.controller?.onSurfaceChanged(this.surfaceId, this.surfaceRect),
    );
  }

  private readonly reportVisibility = (): void =>
    this.tell(document.hidden ? 'onSurfaceHide' : 'onSurfaceShow');

  private tell(name: keyof SurfaceCallback): void {
    for (const callback of [...this.callbacks]) {
      const { surface } = this;
      if (surface) runHook(this, `${name}()`, () => callback[name]?.(surface, surface.width, surface.height));
    }
  }
}
