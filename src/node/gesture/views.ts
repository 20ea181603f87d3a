// Recognisers as an app's judging callbacks see them.
import { GestureKind as Kind, GestureRecognizerState as State } from '../../values/enums/gesture.ts';
import { SourceTool } from '../../values/enums/input.ts';
import { withAncestors } from '../input/hit-path.ts';
import type { ArkNode } from '../node.ts';
import { PanGestureOptions } from './gestures.ts';
import { atLeast, Leaf } from './leaf.ts';
import { NativeClick, NativeDrag } from './native.ts';
import { PanDirection, PanRecognizer as Pan } from './pan.ts';
import { LongPressRecognizer as LongPress, TapRecognizer as Tap } from './presses.ts';
import { Status, type Recognizer } from './recognizer.ts';
import { SwipeDirection, SwipeRecognizer as Swipe } from './swipe.ts';
import { PinchRecognizer as Pinch, RotationRecognizer as Rotation } from './two-fingers.ts';

export class EventTargetInfo {
  /** @internal */
  constructor(/** @internal */ protected readonly node: ArkNode) {}

  getId(): string {
    return this.node.props.id ?? '';
  }

  getUniqueId(): number {
    return this.node.uniqueId;
  }
}

/** What scrolls or turns pages, known by its members so that judging brings none into a bundle. */
type Moving = ArkNode & Partial<{ offset: number; isAtEnd: boolean; canTurn(distance: number): boolean }>;

export class ScrollableTargetInfo extends EventTargetInfo {
  isBegin(): boolean {
    const node: Moving = this.node;
    return node.canTurn ? !node.canTurn(-1) : (node.offset ?? 0) < 0.5;
  }

  isEnd(): boolean {
    const node: Moving = this.node;
    return node.canTurn ? !node.canTurn(1) : node.isAtEnd === true;
  }
}

export function targetInfoOf(node: ArkNode): EventTargetInfo {
  return node.scrollOffset || 'canTurn' in node ? new ScrollableTargetInfo(node) : new EventTargetInfo(node);
}

/** A node's `onTouch`. */
export interface TouchRecognizer {
  getEventTargetInfo(): EventTargetInfo;
  /** It gets a Cancel, and nothing more of this press. */
  cancelTouch(): void;
}

export class GestureRecognizer {
  /** @internal */
  constructor(
    /** @internal */ private readonly leaf: Recognizer,
    /** @internal */ private readonly kind: Kind,
  ) {}

  /** @internal */
  protected option<Value>(name: string): Value | undefined {
    return this.leaf instanceof Leaf
      ? (this.leaf.settings.options as Record<string, Value>)[name]
      : undefined;
  }

  getTag(): string {
    return (this.leaf instanceof Leaf && this.leaf.settings.tag) || '';
  }

  getType(): Kind {
    return this.kind;
  }

  /** Whether it is a component's own, such as a List's scrolling or an `onClick`. */
  isBuiltIn(): boolean {
    return !(this.leaf instanceof Leaf && this.leaf.settings.isOfApp);
  }

  /** While it is off, its callbacks are not called. A scrolling container stands still. */
  setEnabled(isEnabled: boolean): void {
    this.leaf.isMuted = !isEnabled;
  }

  isEnabled(): boolean {
    return !this.leaf.isMuted;
  }

  getState(): State {
    const { status, isPending } = this.leaf;
    if (status === Status.Watching) return isPending ? State.PENDING : State.DETECTING;
    return status === Status.Asking ? State.BLOCKED : status === Status.Won ? State.SUCCESSFUL : State.FAILED;
  }

  getEventTargetInfo(): EventTargetInfo {
    return targetInfoOf(this.leaf.node as ArkNode);
  }

  isValid(): boolean {
    return this.leaf.node?.disposed === false;
  }

  /** Whether it is on that node, or on one inside it. */
  isHostBelongsTo(uniqueId: number): boolean {
    return withAncestors(this.leaf.node).some((node) => node.uniqueId === uniqueId);
  }

  getFingerCount(): number {
    return this.leaf instanceof Leaf ? this.leaf.needed : 1;
  }

  isFingerCountLimit(): boolean {
    return this.option<boolean>('isFingerCountLimited') ?? false;
  }

  /** Keeps it out of this press, unless it has begun. */
  preventBegin(): void {
    this.leaf.mayBegin = () => false;
  }
}

export class TapRecognizer extends GestureRecognizer {
  getTapCount(): number {
    return atLeast(1, this.option('count'), 1);
  }
}

export class LongPressRecognizer extends GestureRecognizer {
  isRepeat(): boolean {
    return this.option<boolean>('repeat') ?? false;
  }

  getDuration(): number {
    return atLeast(1, this.option('duration'), 500);
  }

  getAllowableMovement(): number {
    return this.option<number>('allowableMovement') || 15;
  }
}

export class PanRecognizer extends GestureRecognizer {
  getPanGestureOptions(): PanGestureOptions {
    const [direction, distance] = [this.getDirection(), this.getDistance()];
    return new PanGestureOptions({ direction, distance, fingers: this.getFingerCount() });
  }

  getDirection(): PanDirection {
    return this.option<PanDirection>('direction') ?? PanDirection.All;
  }

  getDistance(): number {
    return atLeast(0, this.option('distance'), 5);
  }

  getDistanceMap(): Map<SourceTool, number> {
    const tools = [SourceTool.Finger, SourceTool.Pen, SourceTool.MOUSE];
    const given = this.option<ReadonlyMap<SourceTool, number>>('distanceMap');
    return new Map(tools.map((tool) => [tool, given?.get(tool) ?? this.getDistance()]));
  }
}

export class SwipeRecognizer extends GestureRecognizer {
  getVelocityThreshold(): number {
    return this.option<number>('speed') || 100;
  }

  getDirection(): SwipeDirection {
    return this.option<SwipeDirection>('direction') ?? SwipeDirection.All;
  }
}

export class PinchRecognizer extends GestureRecognizer {
  getDistance(): number {
    return this.option<number>('distance') || 5;
  }
}

export class RotationRecognizer extends GestureRecognizer {
  getAngle(): number {
    return this.option<number>('angle') || 1;
  }
}

/** Undefined for what is no gesture to an app, such as the document's own scrolling. */
export function viewOf(leaf: Recognizer): GestureRecognizer | undefined {
  if (!leaf.node) return undefined;
  if ('isDrag' in leaf) return new GestureRecognizer(leaf, Kind.DRAG);
  if (leaf instanceof NativeClick) return new TapRecognizer(leaf, Kind.CLICK);
  if (leaf instanceof Tap) return new TapRecognizer(leaf, Kind.TAP_GESTURE);
  if (leaf instanceof LongPress) return new LongPressRecognizer(leaf, Kind.LONG_PRESS_GESTURE);
  if (leaf instanceof Swipe) return new SwipeRecognizer(leaf, Kind.SWIPE_GESTURE);
  if (leaf instanceof Pinch) return new PinchRecognizer(leaf, Kind.PINCH_GESTURE);
  if (leaf instanceof Rotation) return new RotationRecognizer(leaf, Kind.ROTATION_GESTURE);
  const scrolls = leaf instanceof NativeDrag && !leaf.element.hasAttribute('data-driven');
  return scrolls || leaf instanceof Pan ? new PanRecognizer(leaf, Kind.PAN_GESTURE) : undefined;
}
