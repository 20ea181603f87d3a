// The round tracks of DataPanel and Gauge. Angles are degrees, clockwise from the top.
import type { Box } from '../../layout/box.ts';
import { fill, hug, X, Y, type Constraint } from '../../layout/constraint.ts';
import { COVER, styled } from './paint.ts';

/** A square, as large as its one given side or else as the room. */
export function measureRing(box: Box, own: Constraint): void {
  const side =
    own[X].selfIdeal ??
    own[Y].selfIdeal ??
    Math.min(fill(own[X], own[X].percentRef), fill(own[Y], own[Y].percentRef));
  box.setSize(hug(own[X], side), hug(own[Y], side));
}

export class Ring {
  readonly radius: number;
  private readonly thickness: number;

  constructor(
    private readonly box: Box,
    thickness: number,
  ) {
    this.radius = Math.min(box.inner(X), box.inner(Y)) / 2;
    this.thickness = Math.min(thickness, this.radius);
  }

  /** The rules for a square around it, in the middle of the box. */
  get square(): string {
    const { box, radius } = this;
    const left = box.padding.left + box.inner(X) / 2 - radius;
    const top = box.padding.top + box.inner(Y) / 2 - radius;
    return `position:absolute;left:${left}px;top:${top}px;width:${2 * radius}px;height:${2 * radius}px;`;
  }

  /** An arc with round ends. `stops` gives its gradient, from the angle within that at which the arc starts. */
  arc(from: number, sweep: number, stops: (start: number) => string): HTMLElement {
    const { radius: outer, thickness } = this;
    const [inner, cap] = [outer - thickness, thickness / 2];
    // An arc that ends where it starts is not drawn.
    const to = from + Math.min(sweep, 359.99);
    const point = (radius: number, angle: number): string => {
      const turn = (angle * Math.PI) / 180;
      return `${outer + radius * Math.sin(turn)} ${outer - radius * Math.cos(turn)}`;
    };
    const large = Number(sweep > 180);
    const outline =
      `M${point(outer, from)}A${outer} ${outer} 0 ${large} 1 ${point(outer, to)}A${cap} ${cap} 0 0 1 ${point(inner, to)}` +
      `A${inner} ${inner} 0 ${large} 0 ${point(inner, from)}A${cap} ${cap} 0 0 1 ${point(outer, from)}Z`;
    // The gradient's seam lies in the middle of the gap.
    const start = (360 - sweep) / 2;
    return styled(
      `${COVER}clip-path:path("${outline}");background:conic-gradient(from ${from - start}deg,${stops(start)})`,
    );
  }
}
