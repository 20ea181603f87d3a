// The picture that follows the pointer, above everything else on the page.
import { limits } from '../../layout/constraint.ts';
import { buildInto, outsideBuild } from '../../node/cursor.ts';
import { inDraw } from '../../node/frame.ts';
import type { Point } from '../../node/gesture/input.ts';
import type { ArkNode } from '../../node/node.ts';
import { RootNode } from '../../node/root.ts';
import { addStyles, adoptStyles, theme } from '../../node/stylesheet.ts';
import { DragPreviewMode } from '../../values/enums/drag.ts';
import { parsePicture } from '../../values/picture.ts';
import type { DragItemInfo } from './attributes.ts';

const CSS = `
.ark-drag{position:fixed;inset:0 auto auto 0;margin:0;padding:0;border:0;background:none;overflow:visible;
  color:inherit;opacity:.95;&,*{pointer-events:none!important}}
.ark-drag>:first-child{position:relative!important;left:0!important;top:0!important;display:block}
.ark-drag[data-shadow]{filter:drop-shadow(0 6px 12px #0004)}
.ark-drag[data-round]>:first-child{border-radius:12px;overflow:clip}
.ark-drag[data-refused]{opacity:.5}
.ark-drag[data-count]::after{content:attr(data-count);position:absolute;top:-10px;right:-10px;min-width:12px;
  padding:0 6px;border-radius:12px;background:${theme.brand};color:${theme.onBrand};font:14px/24px system-ui;text-align:center}
.ark-drag-tint{position:absolute;inset:0;transition:background-color var(--duration,0s)}`;

function likenessOf(element: HTMLElement): HTMLElement {
  const copy = element.cloneNode(true) as HTMLElement;
  const canvases = (root: HTMLElement): HTMLCanvasElement[] => [...root.querySelectorAll('canvas')];
  for (const each of [copy, ...copy.querySelectorAll('*')])
    for (const name of ['id', 'name', 'data-ark-id']) each.removeAttribute(name);
  canvases(copy).forEach((canvas, at) => {
    if (canvas.width * canvas.height > 0) canvas.getContext('2d')?.drawImage(canvases(element)[at], 0, 0);
  });
  return copy;
}

/** What an app gave for a preview, or a node to copy. */
export type Shown = DragItemInfo | HTMLElement | undefined;

interface Look {
  readonly mode?: DragPreviewMode | readonly (DragPreviewMode | undefined)[] | undefined;
  readonly numberBadge?: boolean | number | undefined;
}

export class Preview {
  readonly element = Object.assign(document.createElement('div'), {
    className: 'ark-drag',
    popover: 'manual',
    inert: true,
  });
  /** From the preview's corner to the pointer. With none, the pointer is in its middle. */
  private grip: Point | undefined;
  private at: Point;
  private root: RootNode | undefined;

  constructor(shown: Shown, at: Point, source?: ArkNode, options?: Look, grip?: Point) {
    const { element } = this;
    const home = source?.element?.getRootNode();
    const modes = [options?.mode].flat();
    [this.at, this.grip] = [at, grip];
    addStyles(CSS);
    element.append(this.contentFor(shown, source));
    element.toggleAttribute('data-shadow', modes.includes(DragPreviewMode.ENABLE_DEFAULT_SHADOW));
    element.toggleAttribute('data-round', modes.includes(DragPreviewMode.ENABLE_DEFAULT_RADIUS));
    if (typeof options?.numberBadge === 'number') element.dataset.count = String(options.numberBadge);
    (home instanceof ShadowRoot ? home : document.body).append(element);
    adoptStyles(element);
    element.showPopover();
    this.moveTo(at);
  }

  private contentFor(shown: Shown, source: ArkNode | undefined): HTMLElement {
    if (shown instanceof HTMLElement) {
      const { x, y } = shown.getBoundingClientRect();
      if (shown === source?.element) this.grip ??= { x: this.at.x - x, y: this.at.y - y };
      return likenessOf(shown);
    }
    if (shown?.pixelMap) {
      const image = Object.assign(new Image(), { src: parsePicture(shown.pixelMap) });
      image.style.zoom = String(1 / devicePixelRatio);
      image.onload = () => this.moveTo(this.at);
      return image;
    }
    const root = (this.root = new RootNode(() => inDraw(() => this.moveTo(this.at)), source));
    const { builder } = shown ?? {};
    if (builder) outsideBuild(() => buildInto(root, builder));
    root.resize([limits(0, innerWidth, innerWidth), limits(0, innerHeight, innerHeight)]);
    return root.paint();
  }

  get rect(): DOMRect {
    return this.element.getBoundingClientRect();
  }

  moveTo(at: Point): void {
    const { x, y } = (this.at = at);
    const { grip, element } = this;
    element.style.translate = grip
      ? `${x - grip.x}px ${y - grip.y}px`
      : `calc(${x}px - 50%) calc(${y}px - 50%)`;
  }

  /** Lays a colour over it. */
  tint(color: string, duration: number): void {
    const { element } = this;
    const layer = element.querySelector<HTMLElement>('.ark-drag-tint') ?? document.createElement('div');
    if (!layer.isConnected) element.append(Object.assign(layer, { className: 'ark-drag-tint' }));
    layer.style.setProperty('--duration', `${duration}ms`);
    // A layer that is new needs a style to start from.
    void layer.offsetWidth;
    layer.style.backgroundColor = color;
  }

  remove(): void {
    this.root?.dispose();
    this.element.remove();
  }
}
