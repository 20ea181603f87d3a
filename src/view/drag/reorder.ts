// `onMove` of ForEach, LazyForEach and Repeat.
import { withParent } from '../../node/cursor.ts';
import { inDraw } from '../../node/frame.ts';
import { addOwnRecognizer } from '../../node/gesture/contest.ts';
import type { Point } from '../../node/gesture/input.ts';
import { Items } from '../../node/items.ts';
import type { ArkNode } from '../../node/node.ts';
import { addStyles } from '../../node/stylesheet.ts';
import type { TreeNode } from '../../node/tree.ts';
import { DragPreviewMode } from '../../values/enums/drag.ts';
import { EdgeScroll } from './edge-scroll.ts';
import { indexOfItem, Room, ROOM_CSS } from './making-room.ts';
import { Preview } from './preview.ts';
import { DragRecognizer, type DragSteps } from './recognizer.ts';
import { nodesAt } from './session.ts';

export type OnMoveHandler = (from: number, to: number) => void;

export interface ItemDragEventHandler {
  onLongPress?(index: number): void;
  onDragStart?(index: number): void;
  /** The item has passed another. */
  onMoveThrough?: OnMoveHandler;
  onDrop?(index: number): void;
}

/** What the app gave last. */
export interface Moving {
  onMove: OnMoveHandler | undefined;
  events: ItemDragEventHandler | undefined;
}

function stepsFor(rows: TreeNode, container: ArkNode, moving: Moving): DragSteps {
  const call = (run: () => void): void => withParent(null, () => container.guard('onMove', run));
  const items = new Items({ children: [rows] } as unknown as TreeNode);
  let from = -1;
  let preview: Preview | undefined;
  const lift = (at: Point): Preview => {
    const item = items.at(from);
    const options = { mode: DragPreviewMode.ENABLE_DEFAULT_SHADOW };
    return (preview ??= new Preview(item?.element ?? undefined, at, item, options));
  };
  return {
    pressed: (at) => (from = indexOfItem(items, nodesAt(at))) >= 0,
    held(at) {
      lift(at);
      call(() => moving.events?.onLongPress?.(from));
    },
    dropped: () => preview?.remove(),
    begin(start) {
      const shown = lift(start);
      const room = new Room(items, from);
      let pointer = start;
      const follow = (): void => {
        const before = room.to;
        room.follow(pointer);
        if (room.to !== before) call(() => moving.events?.onMoveThrough?.(from, room.to));
      };
      const edges = new EdgeScroll(follow, container.container?.closest('.ark-viewport') ?? undefined);
      call(() => moving.events?.onDragStart?.(from));
      return {
        move(at) {
          shown.moveTo((pointer = at));
          follow();
          edges.follow(at);
        },
        end(at) {
          const to = at ? room.to : from;
          edges.stop();
          if (to !== from) call(() => moving.onMove?.(from, to));
          call(() => moving.events?.onDrop?.(to));
          // With the frame that shows the new order, so that the old one is not seen again.
          inDraw(() => (room.close(), shown.remove()));
        },
      };
    },
  };
}

export function allowMoving(rows: TreeNode, container: ArkNode, moving: Moving): void {
  addStyles(ROOM_CSS);
  addOwnRecognizer(container, () =>
    moving.onMove && !rows.disposed
      ? new DragRecognizer(container, stepsFor(rows, container, moving))
      : undefined,
  );
}
