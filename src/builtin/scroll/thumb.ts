// What the bar inside a scrollable and the ScrollBar component share.
import { X } from '../../layout/constraint.ts';
import type { GestureEvent } from '../../node/gesture/leaf.ts';
import { SourceTool } from '../../values/enums/input.ts';
import { ScrollSource } from '../../values/enums/scroll.ts';
import type { ScrollableNode } from './scrollable-node.ts';

const MIN_LENGTH = 48;
const LINGER_MS = 2000;

export function thumbLength({ viewportLength, maxOffset, overshoot }: ScrollableNode, track: number): number {
  const share = viewportLength / (viewportLength + maxOffset);
  const length = Math.min(track / 1.1, Math.max(MIN_LENGTH, track * share));
  // It is squeezed against the end of its track in a pull past the edge.
  return length / (1 + (2 * Math.abs(overshoot)) / (viewportLength || 1));
}

export interface Thumb {
  readonly scrolled: ScrollableNode | undefined;
  /** How far it can go along its track. */
  readonly travel: number;
  /** Whether a drag goes through the scrollable's `nestedScroll`. */
  readonly nests?: boolean;
}

/** The handlers of a pan that drags a thumb. */
export function thumbHandlers(thumb: Thumb) {
  let last = 0;
  const scaled = (node: ScrollableNode, x: number, y: number): number =>
    ((node.axis !== X ? y : node.box.rtl ? -x : x) / Math.max(1, thumb.travel)) * node.maxOffset;
  return {
    onActionStart(): void {
      last = 0;
      thumb.scrolled?.glide.stop();
      thumb.scrolled?.hold(true);
    },
    onActionUpdate({ offsetX, offsetY }: GestureEvent): void {
      const { scrolled: node } = thumb;
      if (!node) return;
      const distance = scaled(node, offsetX, offsetY) - last;
      const before = node.offset;
      const mover = (thumb.nests && node.physics) || node;
      mover.scrollBy(distance, ScrollSource.SCROLL_BAR);
      // A pointer that has left the end of the track has to come back to it.
      last += mover === node ? node.offset - before : distance;
    },
    onActionEnd({ velocityX, velocityY, sourceTool }: GestureEvent): void {
      const { scrolled: node } = thumb;
      node?.hold(false);
      if (node && sourceTool !== SourceTool.MOUSE)
        node.coast(scaled(node, velocityX, velocityY), ScrollSource.SCROLL_BAR_FLING);
    },
    onActionCancel: (): void => thumb.scrolled?.hold(false),
  };
}

const flashes = /* @__PURE__ */ new WeakMap<HTMLElement, Animation>();

/** Shows a bar for a while. The browser times it, so that an idle page asks for no frames. */
export function flash(element: HTMLElement, opacity: number): void {
  const fading = flashes.get(element) ?? element.animate([{ opacity }, { opacity, offset: 0.8 }], LINGER_MS);
  flashes.set(element, fading);
  fading.currentTime = 0;
  fading.play();
}
