import { HitTestMode, SourceTool, SourceType } from '../../values/enums/input.ts';
import type { AxisAction, KeySource, KeyType, MouseAction, MouseButton } from '../../values/enums/input.ts';
import type { TouchTestStrategy, TouchType } from '../../values/enums/input.ts';
import { areaOf, type Area } from '../geometry.ts';
import type { ArkNode } from '../node.ts';
import { nodeOfElement } from '../painting.ts';
import { rootOf } from '../screen.ts';
import { toLocal } from './local-space.ts';

export interface BaseEvent {
  readonly target: { readonly area: Area; readonly id?: string };
  /** Nanoseconds since the page loaded. */
  readonly timestamp: number;
  readonly source: SourceType;
  readonly sourceTool: SourceTool;
  readonly pressure: number;
  readonly tiltX: number;
  readonly tiltY: number;
  /** Whether all of the keys `'Ctrl'`, `'Alt'` and `'Shift'` that are named are down. */
  getModifierKeyState(keys: string[]): boolean;
}

/** In vp: from the node's corner, from the page's, and from the browser viewport's. */
export interface Coordinates {
  readonly x: number;
  readonly y: number;
  readonly windowX: number;
  readonly windowY: number;
  /** The older names of `windowX` and `windowY`. */
  readonly screenX: number;
  readonly screenY: number;
  readonly displayX: number;
  readonly displayY: number;
}

interface Stoppable {
  /** Keeps the event from the nodes above. */
  stopPropagation(): void;
}

export interface ClickEvent extends BaseEvent, Coordinates {
  preventDefault(): void;
}

export interface HoverEvent extends BaseEvent, Coordinates, Stoppable {}

export interface MouseEvent extends BaseEvent, Coordinates, Stoppable {
  readonly button: MouseButton;
  readonly action: MouseAction;
  /** How far the mouse has moved since its last event. */
  readonly rawDeltaX: number;
  readonly rawDeltaY: number;
  readonly pressedButtons: MouseButton[];
}

export interface AxisEvent extends BaseEvent, Coordinates {
  readonly action: AxisAction;
  /** In vp. */
  getHorizontalAxisValue(): number;
  getVerticalAxisValue(): number;
  /** For a pinch on a trackpad, or the wheel with Ctrl. Otherwise 0. */
  getPinchAxisScaleValue(): number;
  /** Lets the event go on to the nodes above. */
  propagation(): void;
}

/** Where a press is, for one child that has an `id`. */
export interface TouchTestInfo extends Pick<Coordinates, 'x' | 'y' | 'windowX' | 'windowY'> {
  readonly parentX: number;
  readonly parentY: number;
  readonly rect: { x: number; y: number; width: number; height: number };
  readonly id: string;
}

export interface TouchResult {
  readonly strategy: TouchTestStrategy;
  /** The child that gets the press, wherever it is. */
  readonly id?: string;
}

export interface TouchObject extends Coordinates {
  readonly type: TouchType;
  readonly id: number;
}

export interface HistoricalPoint {
  readonly touchObject: TouchObject;
  readonly size: number;
  readonly force: number;
  readonly timestamp: number;
}

export interface TouchEvent extends BaseEvent, Stoppable {
  readonly type: TouchType;
  readonly touches: TouchObject[];
  readonly changedTouches: TouchObject[];
  /** The points that the browser merged into this event. */
  getHistoricalPoints(): HistoricalPoint[];
  preventDefault(): void;
}

export interface KeyEvent extends Stoppable, Pick<BaseEvent, 'timestamp' | 'getModifierKeyState'> {
  readonly type: KeyType;
  /** A value of OpenHarmony's `KeyCode`. */
  readonly keyCode: number;
  /** The code's name, such as `KEYCODE_ENTER`. */
  readonly keyText: string;
  readonly keySource: KeySource;
  readonly deviceId: number;
  readonly metaKey: number;
  /** The code point typed, or 0. */
  readonly unicode: number;
  readonly isCapsLockOn: boolean;
  readonly isNumLockOn: boolean;
  readonly isScrollLockOn: boolean;
}

type Modifiers = Pick<KeyboardEvent, 'ctrlKey' | 'altKey' | 'shiftKey'>;
type Pointer = Partial<Pick<PointerEvent, 'pointerType' | 'pressure' | 'tiltX' | 'tiltY'>>;

const SOURCES: Record<string, [SourceType, SourceTool]> = {
  mouse: [SourceType.Mouse, SourceTool.MOUSE],
  touch: [SourceType.TouchScreen, SourceTool.Finger],
  pen: [SourceType.TouchScreen, SourceTool.Pen],
};

export function modifierReader(event: Modifiers): BaseEvent['getModifierKeyState'] {
  return (keys) => keys.every((key) => event[`${key.toLowerCase()}Key` as keyof Modifiers]);
}

/** The last input that an app was told of, while its pointer is down. A drag that code starts takes that over. */
export const lastPress: { event?: Event | undefined } = {};

export function baseEvent(node: ArkNode, event: Event & Modifiers, pointer = event as Pointer): BaseEvent {
  lastPress.event =
    /down|start|move/.test(event.type) && (event as PointerEvent).buttons !== 0 ? event : undefined;
  const [source, sourceTool] = SOURCES[pointer.pointerType ?? ''] ?? [SourceType.KEY, SourceTool.Unknown];
  return {
    target: { area: areaOf(node), id: node.props.id },
    timestamp: Math.round(event.timeStamp * 1e6),
    source,
    sourceTool,
    pressure: pointer.pressure ?? 0,
    tiltX: pointer.tiltX ?? 0,
    tiltY: pointer.tiltY ?? 0,
    getModifierKeyState: modifierReader(event),
  };
}

/** With no point, as for a click from the keyboard, the node's centre stands in. */
export function coordinates(node: ArkNode, point?: { clientX: number; clientY: number }): Coordinates {
  const own = node.element?.getBoundingClientRect() ?? new DOMRect();
  const page = rootOf(node)?.element?.getBoundingClientRect() ?? new DOMRect();
  const displayX = point?.clientX ?? own.x + own.width / 2;
  const displayY = point?.clientY ?? own.y + own.height / 2;
  const [windowX, windowY] = [displayX - page.x, displayY - page.y];
  // The middle is the one point whose place on screen is known under any transform.
  const turned = toLocal(node)?.transformPoint({
    x: displayX - own.x - own.width / 2,
    y: displayY - own.y - own.height / 2,
  });
  const [x, y] = turned
    ? [turned.x + node.box.width / 2, turned.y + node.box.height / 2]
    : [displayX - own.x, displayY - own.y];
  return { x, y, windowX, windowY, screenX: windowX, screenY: windowY, displayX, displayY };
}

/** Set where an app's own hit testing has chosen who gets an event. See routing.ts. */
export const receivers = /* @__PURE__ */ new WeakMap<Event, readonly ArkNode[]>();

export function isPassedOver({ props }: ArkNode): boolean {
  return props.hitTestBehavior === HitTestMode.None && !props.onTouchIntercept;
}

/** The node whose listener is running, if it takes input. */
export function listeningNode(event: Event): ArkNode | undefined {
  const node = nodeOfElement(event.currentTarget);
  if (!node || node.disposed || !node.isEnabled) return undefined;
  const gets =
    receivers.get(event)?.includes(node) ?? (!isPassedOver(node) || event instanceof KeyboardEvent);
  return gets ? node : undefined;
}

/**
 * Tracks which events a node has consumed. Stopping the DOM event would hide it from the host page
 * too, and from other kinds of handler that the same event feeds.
 */
export class Propagation {
  private readonly stopped = new WeakSet<Event>();

  /** The listening node, unless one below has stopped the event. */
  receiver(event: Event): ArkNode | undefined {
    return this.isStopped(event) ? undefined : listeningNode(event);
  }

  isStopped(event: Event): boolean {
    return this.stopped.has(event);
  }

  stop(event: Event): void {
    this.stopped.add(event);
  }
}
