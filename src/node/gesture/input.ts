import type { Coordinates } from '../input/events.ts';
import type { ArkNode } from '../node.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A finger, a pen, or the mouse with its left button down. `x` and `y` are in the browser's viewport. */
export interface Finger extends Point {
  readonly id: number;
  readonly tool: string;
  /** The nodes that it went down in. */
  readonly nodes: ReadonlySet<ArkNode>;
}

/** Relates the fingers' coordinates to nodes. */
export interface Space {
  locate(node: ArkNode, point: Point): Coordinates;
  contains(node: ArkNode, point: Point): boolean;
}

export interface Input {
  /** The browser's viewport, unless the input was posted. */
  readonly space?: Space;
  readonly type: 'down' | 'move' | 'up';
  /** The fingers that are down, with those that are lifting in this input. */
  readonly fingers: readonly Finger[];
  /** The fingers that stay down. */
  readonly staying: readonly Finger[];
  readonly event: MouseEvent | TouchEvent;
}

export function centreOf(points: readonly Point[]): Point {
  const mean = (axis: keyof Point): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean('x'), y: mean('y') };
}

export function distanceBetween(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Only this much of the past counts towards a velocity, so a finger that rests has none. */
const VELOCITY_WINDOW_MS = 100;

/** Follows the fingers' centre. A finger that joins or leaves moves the centre, but is not movement. */
export class Travel {
  x = 0;
  y = 0;
  private last: Point | undefined;
  private samples: (Point & { readonly time: number })[] = [];

  /** With `axes`, it is measured along a node's own. */
  constructor(private readonly axes?: DOMMatrix) {}

  follow({ type, fingers, staying, event }: Input, standsStill = false): void {
    if (type !== 'down' && this.last && !standsStill) {
      const centre = centreOf(fingers);
      const step = { x: centre.x - this.last.x, y: centre.y - this.last.y };
      const { x, y } = this.axes?.transformPoint(step) ?? step;
      this.x += x;
      this.y += y;
    }
    this.last = staying.length > 0 ? centreOf(staying) : undefined;
    const time = event.timeStamp;
    this.samples = this.samples.filter((sample) => time - sample.time <= VELOCITY_WINDOW_MS);
    this.samples.push({ x: this.x, y: this.y, time });
  }

  /** In vp a second. */
  get velocity(): Point {
    const [first, last] = [this.samples[0], this.samples.at(-1)];
    const seconds = last ? (last.time - first.time) / 1000 : 0;
    return seconds > 0
      ? { x: (this.x - first.x) / seconds, y: (this.y - first.y) / seconds }
      : { x: 0, y: 0 };
  }
}
