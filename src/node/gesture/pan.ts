import type { SourceTool } from '../../values/enums/input.ts';
import { keep, plain, type InputOf } from '../../values/takes.ts';
import type { ArkNode } from '../node.ts';
import { addOwnRecognizer } from './contest.ts';
import { toLocal } from '../input/local-space.ts';
import { Travel, type Input, type Point } from './input.ts';
import { atLeast, gestureOptions, Leaf, TOOLS, type GestureEvent, type Settings } from './leaf.ts';
import { Status } from './recognizer.ts';

/** Bits, which combine with `|`. The values are a device's; the SDK's declarations give none. */
export enum PanDirection {
  None = 0,
  Left = 1,
  Right = 2,
  Horizontal = 3,
  Up = 4,
  Down = 8,
  Vertical = 12,
  All = 15,
}

export const panOptions = gestureOptions({
  direction: plain<PanDirection>,
  /** How far the fingers move before it starts, 5 vp by default. */
  distance: plain<number>,
  /** The distance for each tool that is to have one of its own. */
  distanceMap: keep<ReadonlyMap<SourceTool, number>>,
});

export interface PanGestureParameters extends InputOf<typeof panOptions> {}

interface PanSettings extends PanGestureParameters {
  /** Asked when the pan would start. With false, it leaves the movement to others. */
  accepts?(offset: Point): boolean;
}

export class PanRecognizer extends Leaf<PanSettings> {
  private travel = new Travel(toLocal(this.node));

  protected follow(input: Input): void {
    const isOver = input.type === 'up' && input.staying.length < this.needed;
    if (input.fingers.length >= this.needed)
      this.travel.follow(input, this.isMuted && !this.settings.isOfApp && this.status === Status.Won);
    if (this.status === Status.Won) {
      if (isOver) this.end('onActionEnd');
      else if (input.type === 'move') this.emit('onActionUpdate');
    } else if (isOver) this.lose();
    else if (input.type === 'move' && this.hasStarted()) {
      if (this.options.accepts?.(this.travel) === false) this.lose();
      else this.ask();
    }
  }

  override win(): void {
    super.win();
    this.emit('onActionStart');
    this.emit('onActionUpdate');
  }

  protected details(): Partial<GestureEvent> {
    const direction = this.options.direction ?? PanDirection.All;
    const { x, y, velocity } = this.travel;
    return {
      offsetX: direction & PanDirection.Horizontal ? x : 0,
      offsetY: direction & PanDirection.Vertical ? y : 0,
      velocityX: velocity.x,
      velocityY: velocity.y,
      velocity: Math.hypot(velocity.x, velocity.y),
    };
  }

  private hasStarted(): boolean {
    const { x, y } = this.travel;
    const direction = this.options.direction ?? PanDirection.All;
    const given = this.options.distanceMap?.get(TOOLS[this.input.fingers[0].tool]) ?? this.options.distance;
    const distance = Math.max(atLeast(0, given, 5), Number.MIN_VALUE);
    if (direction === PanDirection.All) return Math.hypot(x, y) >= distance;
    const across = x < 0 ? PanDirection.Left : PanDirection.Right;
    const along = y < 0 ? PanDirection.Up : PanDirection.Down;
    const heading = Math.abs(x) > Math.abs(y) ? across : along;
    return (heading & direction) !== 0 && Math.max(Math.abs(x), Math.abs(y)) >= distance;
  }
}

/**
 * Gives a built-in container a pan of its own, by mouse and touch. It yields to the children's gestures
 * and scrolling, comes before the app's `gesture` on the node, and stops the click of what it drags.
 * `options` is asked at each press, and gives undefined for no pan.
 */
export function addPan(
  node: ArkNode,
  options: () => PanSettings | undefined,
  handlers: Settings<object>['handlers'],
): void {
  addOwnRecognizer(node, () => {
    const current = options();
    return current && new PanRecognizer(node, { options: current, handlers });
  });
}
