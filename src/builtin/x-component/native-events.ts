// The events of `OH_NativeXComponent`. Unlike ArkTS's, they are in px from the surface's corner.
import { display } from '../../layout/pixels.ts';
import type { Coordinates, MouseEvent, TouchEvent, TouchObject } from '../../node/input/events.ts';
import { TouchType, type MouseAction, type MouseButton, type SourceTool } from '../../values/enums/input.ts';
import type { SurfaceNode } from './surface-node.ts';

interface Place {
  readonly x: number;
  readonly y: number;
  /** From the page's corner. */
  readonly screenX: number;
  readonly screenY: number;
}

export interface NativeTouchPoint extends Place {
  readonly id: number;
  readonly type: TouchType;
  readonly isPressed: boolean;
  readonly force: number;
  readonly toolType: SourceTool;
  /** In degrees. */
  readonly tiltX: number;
  readonly tiltY: number;
  /** In nanoseconds. */
  readonly timestamp: number;
}

/** Its own fields are those of the point that changed. */
export interface NativeTouchEvent extends NativeTouchPoint {
  readonly touchPoints: NativeTouchPoint[];
  /** The points that the browser merged into this event. */
  getHistoricalPoints(): NativeTouchPoint[];
}

export interface NativeMouseEvent extends Place {
  readonly action: MouseAction;
  readonly button: MouseButton;
  readonly timestamp: number;
}

function placeOf({ box, surfaceRect }: SurfaceNode, { x, y, windowX, windowY }: Coordinates): Place {
  const { density } = display;
  return {
    x: (x - box.frame.left) * density - surfaceRect.offsetX,
    y: (y - box.frame.top) * density - surfaceRect.offsetY,
    screenX: windowX * density,
    screenY: windowY * density,
  };
}

export function nativeTouch(node: SurfaceNode, event: TouchEvent): NativeTouchEvent {
  const { sourceTool: toolType, tiltX, tiltY, pressure: force, timestamp } = event;
  const pointOf = (touch: TouchObject): NativeTouchPoint => {
    const { id, type } = touch;
    const isPressed = type === TouchType.Down || type === TouchType.Move;
    return { ...placeOf(node, touch), id, type, isPressed, force, toolType, tiltX, tiltY, timestamp };
  };
  return {
    ...pointOf(event.changedTouches[0]),
    touchPoints: event.touches.map(pointOf),
    getHistoricalPoints: () =>
      event.getHistoricalPoints().map((past) => ({
        ...pointOf(past.touchObject),
        force: past.force,
        timestamp: past.timestamp,
      })),
  };
}

export function nativeMouse(node: SurfaceNode, event: MouseEvent): NativeMouseEvent {
  return { ...placeOf(node, event), action: event.action, button: event.button, timestamp: event.timestamp };
}
