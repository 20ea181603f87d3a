import { distanceBetween, type Input, type Point } from '../../node/gesture/input.ts';
import { Leaf, type GestureEvent } from '../../node/gesture/leaf.ts';
import { Status } from '../../node/gesture/recognizer.ts';
import type { ArkNode } from '../../node/node.ts';

const HOLD_MS = 500;
/** In vp: how far a finger may stray while it holds, and how far it and the mouse then go to begin. */
const STRAY = 15;
const FINGER_DISTANCE = 10;
const MOUSE_DISTANCE = 3;

/** A drag under way. `end` gets no point if it was cancelled. */
export interface Dragging {
  move(at: Point, event: MouseEvent | TouchEvent): void;
  end(at?: Point): void;
}

export interface DragSteps {
  /** Whether there is anything to drag where the press went down. */
  pressed?(at: Point, byMouse: boolean): boolean;
  /** A finger has held for long enough. */
  held?(at: Point): void;
  /** The press is over, and was no drag. */
  dropped?(): void;
  begin(from: Point, event: MouseEvent | TouchEvent): Dragging | undefined;
}

/** The mouse drags at once. A finger must hold first, since a plain movement scrolls. */
export class DragRecognizer extends Leaf {
  readonly isDrag = true;
  private from: Point | undefined;
  private isHeld = false;
  private dragging: Dragging | undefined;

  constructor(
    node: ArkNode,
    private readonly steps: DragSteps,
  ) {
    super(node, { options: {}, handlers: {} });
  }

  override get isPending(): boolean {
    return this.isHeld && this.status === Status.Watching;
  }

  override get holdsFingers(): boolean {
    return this.isPending || super.holdsFingers;
  }

  protected follow({ type, fingers, staying, event }: Input): void {
    const [at] = fingers;
    const byMouse = at.tool === 'mouse';
    if (this.dragging) return staying.length > 0 ? this.dragging.move(at, event) : this.finish(at);
    if (type === 'up' && this.isHeld) return this.land();
    if (type === 'up' || fingers.length > 1) return this.lose();
    if (!this.from) return this.press(at, byMouse);
    const distance = distanceBetween(this.from, at);
    if (byMouse || this.isHeld) {
      if (distance >= (byMouse ? MOUSE_DISTANCE : FINGER_DISTANCE)) this.ask();
    } else if (distance > STRAY) this.lose();
  }

  private press(at: Point, byMouse: boolean): void {
    if (this.steps.pressed?.(at, byMouse) === false) return this.lose();
    this.from = at;
    if (byMouse) return;
    this.setTimer(HOLD_MS, () => {
      this.isHeld = true;
      this.steps.held?.(at);
    });
  }

  /** A finger that has held and lifts again is no click, and no long press. */
  private land(): void {
    this.ended = true;
    this.steps.dropped?.();
    this.mayBegin = () => true;
    this.ask();
  }

  override win(): void {
    super.win();
    if (this.ended) return;
    const { fingers, event } = this.input;
    this.dragging = this.steps.begin(this.from as Point, event);
    if (!this.dragging) return this.lose();
    addEventListener('keydown', this.escape, true);
    this.dragging.move(fingers[0], event);
  }

  private readonly escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    this.finish();
  };

  private finish(at?: Point): void {
    const { dragging } = this;
    this.dragging = undefined;
    this.ended = true;
    removeEventListener('keydown', this.escape, true);
    dragging?.end(at);
  }

  /** The source may be removed while it is dragged, as a row of a lazy list is. */
  override handle(input: Input): void {
    if (this.dragging) this.follow(input);
    else super.handle(input);
  }

  protected override lost(): void {
    if (this.dragging) this.finish();
    else if (this.from && !this.ended) this.steps.dropped?.();
  }

  protected details(): Partial<GestureEvent> {
    return {};
  }
}
