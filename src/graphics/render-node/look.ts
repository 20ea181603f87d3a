import { roundOut } from '../gpu/area.ts';
import { Raster } from '../gpu/raster.ts';
import { paintBorder } from './border.ts';
import { roundRectOutline, type Outline } from './shapes.ts';
import type { NodeState } from './state.ts';
import { mapCorners, mapEdges } from './values.ts';

/** In px. */
export interface Shadow {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly argb: number;
}

/** `unit` is the px in one of the node's units. */
export function shadowOf(node: NodeState, unit: number): Shadow | undefined {
  const { shadowColor, shadowAlpha, shadowElevation, shadowOffset } = node;
  const alpha = shadowAlpha > 0 ? Math.round(Math.min(1, shadowAlpha) * 255) : shadowColor >>> 24;
  // The light is above the screen's top, so a node that floats throws its shadow down.
  const [x, y] = [shadowOffset.x * unit, shadowOffset.y * unit + shadowElevation / 2];
  const blur = Math.max(0, shadowElevation || node.shadowRadius);
  if (alpha === 0 || !(blur || x || y)) return undefined;
  return { x, y, blur, argb: ((alpha << 24) | (shadowColor & 0xffffff)) >>> 0 };
}

function shadowRaster({ key, bounds, trace }: Outline, { x, y, blur }: Shadow): Raster {
  const { left, top, right, bottom } = bounds;
  const area = roundOut(
    { left: left + x, top: top + y, right: right + x, bottom: bottom + y },
    1.5 * blur + 1,
  );
  return Raster.shared(`shadow ${key} ${[x, y, blur]}`, area, 1, (context) => {
    const shape = trace();
    // The shape itself is drawn off the canvas. A canvas's shadows ignore its transform.
    const away = right - area.left + 1;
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
    this.mask = node.mask?.rasterise(scale);
    this.clip = node.clip?.rasterise(scale);
    if (width === 0 || height === 0) return;
    const box = { left: 0, top: 0, right: width, bottom: height };
    // A spring may take a length below zero.
    const toPx = (length: number): number => Math.max(0, length * unit);
    const [radii, widths] = [mapCorners(node.borderRadius, toPx), mapEdges(node.borderWidth, toPx)];
    const shadow = shadowOf(node, unit);
    const outline = roundRectOutline(box, radii);
    this.shadow = shadow && {
      raster: shadowRaster(node.clip?.outline ?? outline, shadow),
      argb: shadow.argb,
    };
    if (Object.values(radii).some(Boolean)) {
      this.rounded = Raster.shape(`rounded ${outline.key}`, box, scale, (context) => {
        context.fillStyle = '#fff';
        context.fill(outline.trace());
      });
    }
    if (Object.values(widths).some(Boolean)) {
      const border = { box, radii, widths, colors: node.borderColor, styles: node.borderStyle };
      this.border = Raster.shape(JSON.stringify(border), box, scale, (context) =>
        paintBorder(context, border),
      );
    }
  }
}
