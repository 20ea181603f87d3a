import { plain, type InputOf } from '../../values/takes.ts';
import { centreOf, distanceBetween, type Finger, type Input } from './input.ts';
import { gestureOptions, Leaf, type GestureEvent } from './leaf.ts';
import { Status } from './recognizer.ts';

export const pinchOptions = gestureOptions({
  /** How far the fingers move apart or together before it starts, 5 vp by default. */
  distance: plain<number>,
});

export interface PinchGestureParameters extends InputOf<typeof pinchOptions> {}

export const rotationOptions = gestureOptions({
  /** How far the fingers turn before it starts, 1 degree by default. */
  angle: plain<number>,
});

export interface RotationGestureParameters extends InputOf<typeof rotationOptions> {}

/** Adds up the changes between inputs, so that a finger which joins or leaves makes no jump. */
abstract class TwoFingerRecognizer<Options> extends Leaf<Options> {
  private previous: readonly Finger[] = [];

  override get needed(): number {
    return super.needed > 5 ? 2 : Math.max(2, super.needed);
  }

  /** Takes in a movement, and says whether there has been enough to start. */
  protected abstract moved(from: readonly Finger[], to: readonly Finger[]): boolean;

  protected follow({ type, fingers, staying }: Input): void {
    const { previous } = this;
    this.previous = staying;
    if (type === 'up' && this.status === Status.Won && staying.length < this.needed)
      return this.end('onActionEnd');
    if (staying.length === 0) return this.lose();
    if (type !== 'move' || fingers.length < this.needed || previous.length !== fingers.length) return;
    const enough = this.moved(previous, fingers);
    if (this.status === Status.Won) this.emit('onActionUpdate');
    else if (enough) this.ask();
  }

  override win(): void {
    super.win();
    this.emit('onActionStart');
    this.emit('onActionUpdate');
  }
}

function spanOf(fingers: readonly Finger[]): number {
  const centre = centreOf(fingers);
  return (2 * fingers.reduce((sum, finger) => sum + distanceBetween(finger, centre), 0)) / fingers.length;
}

export class PinchRecognizer extends TwoFingerRecognizer<PinchGestureParameters> {
  private scale = 1;
  private spread = 0;

  protected moved(from: readonly Finger[], to: readonly Finger[]): boolean {
    const [before, after] = [from, to].map((fingers) => Math.max(1, spanOf(fingers)));
    this.scale *= after / before;
    this.spread += after - before;
    return Math.abs(this.spread) >= (Math.max(0, this.options.distance ?? 0) || 5);
  }

  protected details(): Partial<GestureEvent> {
    const { x, y } = this.space.locate(this.node, centreOf(this.input.fingers));
    return { scale: this.scale, pinchCenterX: x, pinchCenterY: y };
  }
}

const headingOf = ([a, b]: readonly Finger[]): number => (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;

export class RotationRecognizer extends TwoFingerRecognizer<RotationGestureParameters> {
  /** From -180 to 180, as on a device. */
  private angle = 0;

  protected moved(from: readonly Finger[], to: readonly Finger[]): boolean {
    this.angle = ((this.angle + headingOf(to) - headingOf(from) + 900) % 360) - 180;
    return Math.abs(this.angle) >= (Math.max(0, this.options.angle ?? 0) || 1);
  }

  protected details(): Partial<GestureEvent> {
    return { angle: this.angle };
  }
}
