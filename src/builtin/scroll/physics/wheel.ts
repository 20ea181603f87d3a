import { X } from '../../../layout/constraint.ts';
import { hasRoomFor } from '../../../node/gesture/native.ts';
import type { ScrollableNode } from '../scrollable-node.ts';

const LINE = 40;

/** How far a wheel event asks `node` to go towards its end. 0 if it is meant for something else. */
export function wheelDistance(node: ScrollableNode, event: WheelEvent): number {
  if (event.defaultPrevented || !event.cancelable || event.ctrlKey) return 0;
  const unit = [1, LINE, node.viewportLength][event.deltaMode];
  const [x, y] = [event.deltaX * unit, event.deltaY * unit];
  const path = event.composedPath() as Element[];
  const inside = path.slice(0, path.indexOf(event.currentTarget as Element));
  if (inside.some((step) => step instanceof Element && hasRoomFor(step, -x, -y))) return 0;
  if (node.axis !== X) return Math.abs(y) >= Math.abs(x) && !event.shiftKey ? y : 0;
  // A mouse wheel moves a row too, as on a device.
  if (x === 0) return y;
  return Math.abs(x) > Math.abs(y) ? (node.box.rtl ? -x : x) : 0;
}
