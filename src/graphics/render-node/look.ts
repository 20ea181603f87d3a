import { roundOut, type Area } from '../gpu/area.ts';
import { Raster } from '../gpu/raster.ts';
import { paintBorder } from './border.ts';
import { roundRectPath } from './shapes.ts';
import type { NodeState } from './state.ts';
import { mapCorners, mapEdges, type Corners } from './values.ts';

/** In px. */
export interface Shadow {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly argb: number;
}

export function shadowOf(node: NodeState): Shadow | undefined {
  const { shadowColor, shadowAlpha, shadowElevation, shadowOffset } = node;
  const alpha = shadowAlpha > 0 ? Math.round(Math.min(1, shadowAlpha) * 255) : shadowColor >>> 24;
  // The light is above the screen's top, so a node that floats throws its shadow down.
  const [x, y] = [shadowOffset.x, shadowOffset.y + shadowElevation / 2];
  const blur = Math.max(0, shadowElevation || node.shadowRadius);
  if (alpha === 0 || !(blur || x || y)) return undefined;
  return { x, y, blur, argb: ((alpha << 24) | (shadowColor & 0xffffff)) >>> 0 };
}

function shadowRaster(box: Area, radii: Corners<number>, { x, y, blur }: Shadow): Raster {
  const area = roundOut({ left: x, top: y, right: box.right + x, bottom: box.bottom + y }, 1.5 * blur + 1);
  return Raster.shared(`shadow ${JSON.stringify([box, radii, x, y, blur])}`, area, 1, (context) => {
    const shape = roundRectPath(box, radii);
    // The shape itself is drawn off the canvas. A canvas's shadows ignore its transform.
    const away = box.right - area.left + 1;
    const { a: scaleX, d: scaleY } = context.getTransform();
    context.save();
    context.translate(-away, 0);
    context.shadowColor = '#fff';
    context.shadowBlur = blur * scaleX;
    context.shadowOffsetX = (x + away) * scaleX;
    context.shadowOffsetY = y * scaleY;
    context.fill(shape);
    context.restore();
    context.globalCompositeOperation = 'destination-out';
    context.fill(shape);
  });
}

/** The parts of a node that are more than a rectangle, made for one size. Those of one colour are white. */
export class Look {
  readonly shadow: { readonly raster: Raster; readonly argb: number } | undefined;
  readonly border: Raster | undefined;
  readonly mask: Raster | undefined;
  readonly clip: Raster | undefined;
  /** The background, if its corners are round. */
  readonly rounded: Raster | undefined;

  constructor(
    node: NodeState,
    readonly width: number,
    readonly height: number,
    /** The px in one of the node's units. */
    readonly unit: number,
    /** How much larger than life the node is shown. */
    readonly scale: number,
  ) {
    this.mask = node.mask?.(scale);
    this.clip = node.clip?.(scale);
    if (width === 0 || height === 0) return;
    const box = { left: 0, top: 0, right: width, bottom: height };
    // A spring may take a length below zero.
    const toPx = (length: number): number => Math.max(0, length * unit);
    const [radii, widths] = [mapCorners(node.borderRadius, toPx), mapEdges(node.borderWidth, toPx)];
    const shadow = shadowOf(node);
    this.shadow = shadow && { raster: shadowRaster(box, radii, shadow), argb: shadow.argb };
    if (Object.values(radii).some(Boolean)) {
      this.rounded = Raster.shared(`rounded ${JSON.stringify([box, radii])}`, box, scale, (context) => {
        context.fillStyle = '#fff';
        context.fill(roundRectPath(box, radii));
      });
    }
    if (Object.values(widths).some(Boolean)) {
      const border = { box, radii, widths, colors: node.borderColor, styles: node.borderStyle };
      this.border = Raster.shared(JSON.stringify(border), box, scale, (context) =>
        paintBorder(context, border),
      );
    }
  }
}
