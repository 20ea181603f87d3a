import { enumOf, plain, type InputOf } from '../../values/takes.ts';
import { toLocal } from '../input/local-space.ts';
import { Travel, type Input } from './input.ts';
import { gestureOptions, Leaf, type GestureEvent } from './leaf.ts';
import { Status } from './recognizer.ts';

export enum SwipeDirection {
  None = 0,
  Horizontal = 1,
  Vertical = 2,
  All = 3,
}

export const swipeOptions = gestureOptions({
  direction: enumOf(SwipeDirection),
  /** The least mean speed, 100 vp a second by default. */
  speed: plain<number>,
});

export interface SwipeGestureParameters extends InputOf<typeof swipeOptions> {}

/** A tap that slips a little is quick enough, but is no swipe. */
const LEAST_DISTANCE = 5;

export class SwipeRecognizer extends Leaf<SwipeGestureParameters> {
  private readonly travel = new Travel(toLocal(this.node));
  private startTime = 0;
  private speed = 0;

  /** It is decided only when the fingers lift, and the browser must not take the movement as "go back". */
  override get holdsFingers(): boolean {
    return super.holdsFingers || this.isUnderWay;
  }

  private get isUnderWay(): boolean {
    const { x, y } = this.travel;
    const heading = Math.abs(x) > Math.abs(y) ? SwipeDirection.Horizontal : SwipeDirection.Vertical;
    return (
      Math.hypot(x, y) >= LEAST_DISTANCE && (heading & (this.options.direction ?? SwipeDirection.All)) !== 0
    );
  }

  protected follow(input: Input): void {
    if (this.status !== Status.Watching) return;
    if (input.type === 'down') this.startTime = input.event.timeStamp;
    if (input.fingers.length >= this.needed) this.travel.follow(input);
    if (input.type !== 'up') return;
    this.speed =
      (1000 * Math.hypot(this.travel.x, this.travel.y)) / Math.max(1, input.event.timeStamp - this.startTime);
    const least = Math.max(0, this.options.speed ?? 0) || 100;
    if (this.isUnderWay && this.speed >= least) this.ask();
    else this.lose();
  }

  override win(): void {
    super.win();
    this.end('onAction');
  }

  protected details(): Partial<GestureEvent> {
    return { speed: this.speed, angle: (Math.atan2(this.travel.y, this.travel.x) * 180) / Math.PI };
  }
}
