import { X } from '../../../layout/constraint.ts';
import { addOwnRecognizer } from '../../../node/gesture/contest.ts';
import type { Input, Point } from '../../../node/gesture/input.ts';
import { PanDirection, PanRecognizer } from '../../../node/gesture/pan.ts';
import type { ArkNode } from '../../../node/node.ts';
import { ScrollSource } from '../../../values/enums/scroll.ts';
import { chainOf, hasRoomInChain, share, stretcherOf, type Link } from './link.ts';

/** A link that a drag can begin on. */
export interface Draggable extends Link {
  /** Asked at each press. With false, the browser scrolls. */
  takesPress(): boolean;
  /** Whether it is moving so fast that a touch means "stop", and is no tap. */
  readonly isFlying: boolean;
  accepts(distance: number, byMouse: boolean): boolean;
  beginDrag(): void;
  /** `velocity` is undefined if the drag was cancelled. */
  endDrag(velocity: number | undefined): void;
}

/** Whether a drag would pull the chain past an edge, or push it back. The mouse may do that much. */
export function pullsAtEdge(link: Link, distance: number): boolean {
  if (chainOf(link).some((each) => each.canRelax(distance, ScrollSource.DRAG))) return true;
  return !hasRoomInChain(link, distance) && stretcherOf(link, distance, ScrollSource.DRAG) !== undefined;
}

class ScrollPan extends PanRecognizer {
  catches = false;

  get byMouse(): boolean {
    return this.input.fingers[0].tool === 'mouse';
  }

  protected override follow(input: Input): void {
    super.follow(input);
    if (input.type === 'down' && this.catches && !this.byMouse) this.ask();
  }
}

/** Lets a drag on `node` move the chain that starts at `link`. */
export function allowDragging(node: ArkNode, link: Draggable): void {
  const along = (x: number, y: number): number => (link.axis === X ? (node.box.rtl ? x : -x) : -y);
  addOwnRecognizer(node, () => {
    if (!link.takesPress()) return undefined;
    let last = 0;
    const pan: ScrollPan = new ScrollPan(node, {
      options: {
        direction: link.axis === X ? PanDirection.Horizontal : PanDirection.Vertical,
        accepts: ({ x, y }: Point) => link.accepts(along(x, y), pan.byMouse),
      },
      handlers: {
        onActionStart() {
          for (const each of chainOf(link)) each.halt();
          link.beginDrag();
        },
        onActionUpdate({ offsetX, offsetY }) {
          const before = last;
          last = along(offsetX, offsetY);
          share(link, last - before, ScrollSource.DRAG);
        },
        onActionEnd: ({ velocityX, velocityY }) => link.endDrag(along(velocityX, velocityY)),
        onActionCancel: () => link.endDrag(undefined),
      },
    });
    pan.catches = link.isFlying;
    return pan;
  });
}
