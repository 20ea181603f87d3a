import { argbToCss } from '../../values/color.ts';
import { BorderStyle } from '../../values/enums/paint.ts';
import type { Area } from '../gpu/area.ts';
import { roundRectPath } from './shapes.ts';
import type { Corners, Edges } from './values.ts';

/** Lengths are px. */
export interface Border {
  readonly box: Area;
  readonly radii: Corners<number>;
  readonly widths: Edges<number>;
  readonly colors: Edges<number>;
  readonly styles: Edges<BorderStyle>;
}

type Side = keyof Edges<unknown>;
type Context = OffscreenCanvasRenderingContext2D;

const CLOCKWISE: readonly Side[] = ['top', 'right', 'bottom', 'left'];

/** The outline `share` of the way from the border's outer edge to its inner one. */
function inset({ box, radii, widths }: Border, share: number): Path2D {
  const [top, right, bottom, left] = CLOCKWISE.map((side) => widths[side] * share);
  const corner = (radius: number, x: number, y: number) => ({
    x: Math.max(0, radius - x),
    y: Math.max(0, radius - y),
  });
  return roundRectPath(
    { left, top, right: box.right - right, bottom: box.bottom - bottom },
    {
      topLeft: corner(radii.topLeft, left, top),
      topRight: corner(radii.topRight, right, top),
      bottomLeft: corner(radii.bottomLeft, left, bottom),
      bottomRight: corner(radii.bottomRight, right, bottom),
    },
  );
}

/** Adds what belongs to one side: the area between the mitres of its two corners, as in CSS. */
function addWedge(path: Path2D, { box, widths }: Border, side: Side): void {
  const { top, right, bottom, left } = widths;
  // The mitres run inwards until opposite ones meet, which takes in any rounding of the corners.
  const reach = Math.min(box.right / (left + right), box.bottom / (top + bottom));
  const [innerRight, innerBottom] = [box.right - right * reach, box.bottom - bottom * reach];
  const mitres = [
    [0, 0, left * reach, top * reach],
    [box.right, 0, innerRight, top * reach],
    [box.right, box.bottom, innerRight, innerBottom],
    [0, box.bottom, left * reach, innerBottom],
  ];
  const index = CLOCKWISE.indexOf(side);
  const [from, to] = [mitres[index], mitres[(index + 1) % 4]];
  path.moveTo(from[0], from[1]);
  path.lineTo(to[0], to[1]);
  path.lineTo(to[2], to[3]);
  path.lineTo(from[2], from[3]);
  path.closePath();
}

export function paintBorder(context: Context, border: Border): void {
  const { widths, colors, styles } = border;
  const ring = inset(border, 0);
  ring.addPath(inset(border, 1));
  // Sides that look alike are painted together, or a seam would show between them.
  const groups = new Map<string, Side[]>();
  for (const side of CLOCKWISE.filter((name) => widths[name] > 0)) {
    const look = `${colors[side]} ${styles[side] === BorderStyle.Solid || [styles[side], widths[side]]}`;
    groups.set(look, [...(groups.get(look) ?? []), side]);
  }
  // Where two groups share a pixel on a mitre, their parts of it add up.
  context.globalCompositeOperation = 'lighter';
  for (const sides of groups.values()) {
    const [width, style] = [widths[sides[0]], styles[sides[0]]];
    context.save();
    if (groups.size > 1) {
      const wedges = new Path2D();
      for (const side of sides) addWedge(wedges, border, side);
      context.clip(wedges);
    }
    context.fillStyle = context.strokeStyle = argbToCss(colors[sides[0]]);
    if (style === BorderStyle.Solid) context.fill(ring, 'evenodd');
    else {
      const dotted = style === BorderStyle.Dotted;
      context.clip(ring, 'evenodd');
      context.lineWidth = width;
      context.lineCap = dotted ? 'round' : 'butt';
      context.setLineDash(dotted ? [0, 2 * width] : [3 * width, 2 * width]);
      context.stroke(inset(border, 0.5));
    }
    context.restore();
  }
}
