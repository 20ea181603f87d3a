import { Canvas } from '../../graphics/drawing/canvas.ts';
import { Controller } from '../../node/controller.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { warn, warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { notLocked } from './messages.ts';
import type { SurfaceNode, SurfaceRect } from './surface-node.ts';

/** Hears of an XComponent's surface, and places it. Lengths are px. */
export class XComponentController extends Controller<SurfaceNode> {
  static {
    addStandIns(this.prototype, missing.XComponentController);
  }

  #locked: { canvas: Canvas; pixels: OffscreenCanvas } | undefined;

  onSurfaceCreated(_surfaceId: string): void {}

  /** Also called for the first size. */
  onSurfaceChanged(_surfaceId: string, _rect: SurfaceRect): void {}

  onSurfaceDestroyed(_surfaceId: string): void {}

  /** Empty while no XComponent with a surface has the controller. */
  getXComponentSurfaceId(): string {
    return this.node?.hasSurface ? this.node.surfaceId : '';
  }

  /** What the module named by `libraryname` exports. */
  getXComponentContext(): object | undefined {
    return this.node?.libraryContext;
  }

  /** An offset that is left out centres the surface. A size that is not above 0 is ignored. */
  setXComponentSurfaceRect(rect: SurfaceRect): void {
    this.node?.setSurfaceRect(rect);
  }

  getXComponentSurfaceRect(): Required<SurfaceRect> {
    return this.node?.surfaceRect ?? { offsetX: 0, offsetY: 0, surfaceWidth: 0, surfaceHeight: 0 };
  }

  /** Sets the size that is drawn at, and not the size shown. */
  setXComponentSurfaceSize(size: { surfaceWidth: number; surfaceHeight: number }): void {
    this.node?.surface?.setBufferSize(size.surfaceWidth, size.surfaceHeight);
  }

  /** A blank canvas of the surface's size. Null if there is no surface, or a canvas is locked already. */
  lockCanvas(): Canvas | null {
    const surface = this.node?.surface;
    if (!surface || this.#locked) return null;
    const pixels = new OffscreenCanvas(surface.width, surface.height);
    const canvas = new Canvas(pixels.getContext('2d') as OffscreenCanvasRenderingContext2D);
    this.#locked = { canvas, pixels };
    return canvas;
  }

  unlockCanvasAndPost(canvas: Canvas): void {
    const locked = this.#locked;
    if (!locked || locked.canvas !== canvas) return warn(notLocked(), 'unlockCanvasAndPost()');
    this.#locked = undefined;
    canvas.restoreToCount(1);
    const context = this.node?.surface?.get2DContext();
    context?.reset();
    context?.drawImage(locked.pixels, 0, 0);
  }

  /** With `lock`, a SURFACE keeps its direction on the device when the screen turns. */
  setXComponentSurfaceRotation(options: { lock?: boolean }): void {
    this.node?.lockRotation(options?.lock === true);
  }

  getXComponentSurfaceRotation(): { lock: boolean } {
    return { lock: this.node?.rotationLock !== undefined };
  }

  /** With `isOpaque`, nothing shows through what is drawn transparent. */
  setXComponentSurfaceConfig(config: { isOpaque?: boolean }): void {
    this.node?.setOpaque(config?.isOpaque === true);
  }

  /** @unsupported It rejects with the SDK's code for a device that has no image analysis. */
  startImageAnalyzer(): Promise<void> {
    warnUnsupported('XComponentController.startImageAnalyzer', this.node?.path);
    return Promise.reject(Object.assign(new Error('Image analysis is not supported.'), { code: 110001 }));
  }

  /** @unsupported */
  declare stopImageAnalyzer: () => void;
}
