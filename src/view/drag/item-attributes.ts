import { event, type PropsOf } from '../../node/attribute.ts';
import { loadedOnUse } from '../../node/on-use.ts';
import type { CustomBuilder } from '../../node/slot.ts';

/** Where the pointer is in the page, in vp. */
export interface ItemDragInfo {
  readonly x: number;
  readonly y: number;
}

/** For List and Grid. An `itemIndex` of -1 is an item of another container. */
export const itemDragAttributes = {
  /** An item is pulled at. Return the builder of what follows the pointer, or nothing to refuse. */
  onItemDragStart: event<(event: ItemDragInfo, itemIndex: number) => CustomBuilder | void>(
    loadedOnUse(() => import('./item-drag.ts')),
  ),
  /** A dragged item has come over it. */
  onItemDragEnter: event<(event: ItemDragInfo) => void>(),
  /** A dragged item moves over it. */
  onItemDragMove: event<(event: ItemDragInfo, itemIndex: number, insertIndex: number) => void>(),
  /** A dragged item has left it. */
  onItemDragLeave: event<(event: ItemDragInfo, itemIndex: number) => void>(),
  /** An item was let go. The app moves it in its data. */
  onItemDrop:
    event<(event: ItemDragInfo, itemIndex: number, insertIndex: number, isSuccess: boolean) => void>(),
};

export interface ItemDragProps extends PropsOf<typeof itemDragAttributes> {
  editMode?: boolean;
  supportAnimation?: boolean;
  onItemMove?: (from: number, to: number) => boolean;
}
