import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { ifMentioned } from '../../values/strippable.ts';
import { plain, type InputOf } from '../../values/takes.ts';
import { distanceBetween, type Finger, type Input } from './input.ts';
import { atLeast, gestureOptions, Leaf, type GestureEvent } from './leaf.ts';
import { Status } from './recognizer.ts';

export const tapOptions = gestureOptions({
  /** 2 for a double tap. */
  count: plain<number>,
  /** How far a finger may move, in vp. By default it only has to stay in the node. */
  distanceThreshold: plain<number>,
});

export interface TapGestureParameters extends InputOf<typeof tapOptions> {}

export const longPressOptions = gestureOptions({
  /** Whether `onAction` runs again after each `duration`. */
  repeat: plain<boolean>,
  /** In ms, 500 by default. */
  duration: plain<number>,
  /** How far a finger may move before it is recognised, 15 by default. */
  allowableMovement: plain<number>,
});

export interface LongPressGestureParameters extends InputOf<typeof longPressOptions> {}

const NEXT_TAP_MS = 300;
const NEXT_TAP_DISTANCE = 60;

/** Notes where new fingers are, and says whether any has gone further than `limit` from there. */
function hasStrayed(origins: Map<number, Finger>, fingers: readonly Finger[], limit: number): boolean {
  for (const finger of fingers) if (!origins.has(finger.id)) origins.set(finger.id, finger);
  return fingers.some((finger) => distanceBetween(finger, origins.get(finger.id) as Finger) > limit);
}

export class TapRecognizer extends Leaf<TapGestureParameters> {
  private readonly origins = new Map<number, Finger>();
  private taps = 0;
  private previous: Finger | undefined;

  override get isPending(): boolean {
    return this.status === Status.Watching && this.taps > 0;
  }

  protected follow({ type, fingers, staying }: Input): void {
    if (this.status !== Status.Watching) return;
    if (type === 'down') this.stopTimer();
    const strayed = hasStrayed(this.origins, fingers, this.options.distanceThreshold || Infinity);
    const elsewhere =
      type === 'down' && this.previous && distanceBetween(fingers[0], this.previous) > NEXT_TAP_DISTANCE;
    if (
      strayed ||
      elsewhere ||
      (type === 'move' && !fingers.every((finger) => this.space.contains(this.node, finger)))
    )
      return this.lose();
    if (staying.length > 0) return;
    if (this.origins.size < this.needed) return this.lose();
    [this.previous] = this.origins.values();
    this.origins.clear();
    if (++this.taps >= Math.floor(atLeast(1, this.options.count, 1))) this.ask();
    else this.setTimer(NEXT_TAP_MS, () => this.lose());
  }

  override win(): void {
    super.win();
    this.end('onAction');
  }

  protected details(): Partial<GestureEvent> {
    const tapLocation = this.space.locate(this.node, this.input.fingers[0]);
    ifMentioned(missing.EventLocationInfo_names, addStandIns(tapLocation, missing.EventLocationInfo));
    return { tapLocation };
  }
}

export class LongPressRecognizer extends Leaf<LongPressGestureParameters> {
  private readonly origins = new Map<number, Finger>();
  private repeated = false;

  private get duration(): number {
    return atLeast(1, this.options.duration, 500);
  }

  protected follow({ type, fingers, staying }: Input): void {
    if (this.status === Status.Won) return staying.length < this.needed ? this.end('onActionEnd') : undefined;
    const strayed = hasStrayed(this.origins, fingers, this.options.allowableMovement || 15);
    if (strayed || (type === 'up' && staying.length < this.needed)) this.lose();
    else if (type === 'down' && fingers.length >= this.needed) this.setTimer(this.duration, () => this.ask());
  }

  override win(): void {
    super.win();
    this.act();
  }

  protected details(): Partial<GestureEvent> {
    return { repeat: this.repeated };
  }

  private act(): void {
    this.repeated = this.options.repeat === true;
    this.emit('onAction');
    if (this.repeated && !this.node.disposed) this.setTimer(this.duration, () => this.act());
  }
}
