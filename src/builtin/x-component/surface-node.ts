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
import { fitStyle, RotationLock } from './placement.ts';

/** In px, from the corner of the component's content. */
export interface SurfaceRect {
  offsetX?: number;
  offsetY?: number;
  surfaceWidth: number;
  surfaceHeight: number;
}

export interface SurfaceCallback {
  onSurfaceCreated?(surface: Surface): void;
  /** Also called when a lost WebGL context is back. The first size comes with `onSurfaceCreated`. */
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
  rotationLock: RotationLock | undefined;
  private isOpaque = false;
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
    return (this.frame ??= document.createElement('div'));
  }

  lockRotation(lock: boolean): void {
    if (this.props.type || lock === (this.rotationLock !== undefined)) return;
    this.rotationLock?.release();
    this.rotationLock = lock ? new RotationLock(() => inDraw(this.update)) : undefined;
    inDraw(this.update);
  }

  setOpaque(isOpaque: boolean): void {
    this.isOpaque = isOpaque;
    inDraw(this.update);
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
    const isFirst = !this.loaded;
    this.loaded = true;
    if (isFirst) this.emit('onLoad', this.libraryContext);
    if (this.surface !== surface) return;
    runHook(this, 'onSurfaceCreated()', () => this.props.controller?.onSurfaceCreated(this.surfaceId));
    inDraw(this.update);
  }

  /** Destroys the surface, which the callbacks can still use. `between` runs after the native ones. */
  finalize(between?: () => void): void {
    const { surface, finalized } = this;
    this.finalized = true;
    if (!surface || finalized) return between?.();
    document.removeEventListener('visibilitychange', this.reportVisibility);
    this.tell('onSurfaceDestroyed');
    between?.();
    runHook(this, 'onSurfaceDestroyed()', () => this.props.controller?.onSurfaceDestroyed(this.surfaceId));
    this.surface = undefined;
    surface[DESTROY]();
  }

  override dispose(): void {
    if (this.disposed) return;
    this.rotationLock?.release();
    this.finalize(() => this.loaded && this.emit('onDestroy'));
    super.dispose();
  }

  /** Creates the surface if that is due, and gives it its place. */
  readonly update = (): void => {
    if (this.disposed) return;
    if (!this.hasSurface) return this.finalize();
    if (!this.element || !rootOf(this)) return;
    const hasRoom = this.box.inner(X) > 0 && this.box.inner(Y) > 0;
    if (this.autoInitialize && !this.finalized && (hasRoom || this.held)) this.initialize();
    const rect = this.surfaceRect;
    const turn = this.rotationLock?.turn ?? 0;
    const sides = [rect.surfaceWidth, rect.surfaceHeight];
    const [width, height] = turn % 180 ? sides.reverse() : sides;
    this.place(rect, width, height, turn);
    const report = JSON.stringify([rect, width]);
    if (!this.surface || !hasRoom || report === this.reportedRect) return;
    const isFirst = this.reportedRect === '';
    this.reportedRect = report;
    this.surface[RESIZE](width, height);
    this.reportChange(isFirst && !this.held);
  };

  /** `width` and `height` are the surface's before it is turned, about its middle, into `rect`. */
  private place(rect: Required<SurfaceRect>, width: number, height: number, turn: number): void {
    const { frame, border } = this.box;
    const vp = (px: number): number => px / display.density;
    const left = frame.left - border.left + vp(rect.offsetX + (rect.surfaceWidth - width) / 2);
    const top = frame.top - border.top + vp(rect.offsetY + (rect.surfaceHeight - height) / 2);
    this.surfaceElement.style.cssText =
      `position:absolute;pointer-events:none;left:${left}px;top:${top}px;width:${vp(width)}px;height:${vp(height)}px;` +
      fitStyle(this.props.renderFit) +
      (turn ? `rotate:${turn}deg;` : '') +
      (this.isOpaque ? 'background:#000' : '');
  }

  private loadLibrary(): void {
    const name = this.props.libraryname;
    if (!name || this.libraryLoaded) return;
    this.libraryLoaded = true;
    const library = libraries.get(name);
    if (!library) return warn(unknownLibrary(name), this.path);
    this.libraryContext = library.default ?? library;
    runHook(this, 'onXComponent()', () => library.onXComponent?.(nativeComponentOf(this)));
  }

  /** Native code takes the first size from `onSurfaceCreated`, unless it has no such callback. */
  private reportChange(isFirst = false): void {
    this.tell(
      'onSurfaceChanged',
      [...this.callbacks].filter((each) => !isFirst || !each.onSurfaceCreated),
    );
    if (!this.surface) return;
    runHook(this, 'onSurfaceChanged()', () =>
      this.props.controller?.onSurfaceChanged(this.surfaceId, this.surfaceRect),
    );
  }

  private readonly reportVisibility = (): void =>
    this.tell(document.hidden ? 'onSurfaceHide' : 'onSurfaceShow');

  private tell(name: keyof SurfaceCallback, callbacks = [...this.callbacks]): void {
    for (const callback of callbacks) {
      const { surface } = this;
      if (surface) runHook(this, `${name}()`, () => callback[name]?.(surface, surface.width, surface.height));
    }
  }
}
