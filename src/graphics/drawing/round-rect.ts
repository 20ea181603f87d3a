import type { Point, Rect } from './common2d.ts';
import type { CornerPos } from './enums.ts';
import { DrawingObject } from './support.ts';

export class RoundRect extends DrawingObject {
  private rect: Rect;
  private readonly radii: Point[];

  constructor(source: RoundRect);
  constructor(rect: Rect, xRadii: number, yRadii: number);
  constructor(source: Rect | RoundRect, x = 0, y = 0) {
    super();
    this.rect = { ...(source instanceof RoundRect ? source.rect : source) };
    this.radii =
      source instanceof RoundRect ? [...source.radii] : Array.from({ length: 4 }, () => ({ x, y }));
  }

  setCorner(corner: CornerPos, x: number, y: number): void {
    this.radii[corner] = { x, y };
  }

  getCorner(corner: CornerPos): Point {
    return { ...this.radii[corner] };
  }

  offset(dx: number, dy: number): void {
    const { left, top, right, bottom } = this.rect;
    this.rect = { left: left + dx, top: top + dy, right: right + dx, bottom: bottom + dy };
  }

  /** The rectangle and its radii, clockwise from the top left, shrunk together until no two overlap. */
  static outline({ rect, radii }: RoundRect): [Rect, Point[]] {
    const used = radii.map((radius) => (radius.x > 0 && radius.y > 0 ? radius : { x: 0, y: 0 }));
    const [a, b, c, d] = used;
    const across = (rect.right - rect.left) / Math.max(a.x + b.x, c.x + d.x);
    const down = (rect.bottom - rect.top) / Math.max(a.y + d.y, b.y + c.y);
    const scale = Math.max(0, Math.min(1, across, down)) || 0;
    return [rect, used.map(({ x, y }) => ({ x: x * scale, y: y * scale }))];
  }
}
